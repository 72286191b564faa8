using System.Text;
using RollSim.Cli;

if (OperatingSystem.IsWindows()) Console.OutputEncoding = Encoding.UTF8;
return Application.Run(args, new Terminal(Console.Out, Console.Error, isInteractive: !Console.IsErrorRedirected));
