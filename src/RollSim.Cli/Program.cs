using System.Text;
using RollSim.Cli;

if (OperatingSystem.IsWindows())
    Console.OutputEncoding = Encoding.UTF8;
if (args is [not "new", _, ..])
    Preload.Start();
return Application.Run(args, new Terminal(Console.Out, Console.Error, isInteractive: !Console.IsErrorRedirected));
