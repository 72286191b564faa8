using System.Text;
using RollSim.Cli;
using RollSim.Reports.Runs;

if (OperatingSystem.IsWindows())
    Console.OutputEncoding = Encoding.UTF8;

bool mayWriteReport = args.Length > 1 && args[0] != "new";
if (mayWriteReport)
    Preload.Start();

var terminal = new Terminal(Console.Out, Console.Error, isInteractive: !Console.IsErrorRedirected);
return Application.Run(args, terminal);
