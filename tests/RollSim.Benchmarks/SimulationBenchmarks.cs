using System.Globalization;
using RollSim.Ensembles;
using RollSim.IO.Scenarios;

namespace RollSim.Benchmarks;

internal static class SimulationBenchmarks
{
    /// <summary>Whole processes on storm.yaml. Needs gcc, FFTW and, for the script, SciPy.</summary>
    public static void Race(Bench bench)
    {
        const int realizations = 8000,
            hours = 3 * realizations;
        string peer = bench.Scratch("storm"),
            answer = "";
        Bench.Run(
            "gcc",
            ["-O3", "-march=native", "-ffast-math", "-fopenmp", Bench.Peers + "/storm.c", "-o", peer, "-lfftw3", "-lm"]
        );
        string[] ours = ["run", Bench.Storm, "--set", $"ensemble.realizations={realizations}"];
        double[] times = Bench.Alternate(
            3,
            () => answer = Bench.Run(peer, [$"{realizations}"]).Output,
            () => bench.Tool(ours),
            () => bench.Tool(ours, 0, ("DOTNET_EnableAVX512", "0"))
        );
        Console.WriteLine($"storm.c: {hours / times[0]:0} sea hours a second, roll std {answer.Split(' ')[1]} deg");
        Console.WriteLine(
            $"RollSim: {hours / times[1]:0} sea hours a second, {times[0] / times[1]:0.0} times storm.c; without AVX-512, {times[0] / times[2]:0.0} times"
        );
        double script = double.Parse(
            Bench.Run("/usr/bin/python3", [Bench.Peers + "/storm.py"]).Output.Split(' ')[^1],
            CultureInfo.InvariantCulture
        );
        Console.WriteLine(
            $"storm.py: {script} sea hours a second on one core; RollSim is {hours / times[1] / script:0} times that"
        );
    }

    /// <summary>The error of the race's step, against the adaptive solver in the same waves.</summary>
    public static void Accuracy(Bench _)
    {
        CaseResult Run(params string[] changes) => Scenario.Load(Bench.Storm, changes).Run().Results[0];
        CaseResult raced = Run("ensemble.realizations=100"),
            exact = Run("ensemble.realizations=100", "solver.method=adaptive", "solver.tolerance=1e-9");
        Console.WriteLine(
            $"roll std {Numerics.Angle.ToDegrees(Run("ensemble.realizations=8000").RollStd!.Value.Value):0.0000} deg over 8000 realizations"
        );
        Console.WriteLine(
            $"step error over 100: {raced.RollStd!.Value.Value / exact.RollStd!.Value.Value - 1:0.0e0} in roll std, "
                + $"at most {Numerics.Angle.ToDegrees(raced.Realizations.Zip(exact.Realizations, (a, b) => Math.Abs(a.RollMax - b.RollMax)).Max()):0.000} deg in a realization's maximum"
        );
    }

    public static void Kernel(Bench _)
    {
        RollCase[] cases =
        [
            .. Scenario
                .Load("scenarios/dtmb5415-storm.yaml", "ensemble.realizations=2048", "time.duration=3 h")
                .Cases.Select(each => each.Case),
        ];
        double[] times = Bench.Alternate(5, [.. cases.Select(Action (each) => () => Simulator.Run(each))]);
        string kernel = ((Damping.Kernels.KernelModel)new PreparedCase(cases[1], new()).Equation.Terms[0]).Description;
        Console.WriteLine(
            $"against constant damping: kernel ({kernel}) with a polynomial term {times[1] / times[0]:0.00}, piecewise {times[2] / times[0]:0.00}"
        );
    }

    /// <summary>The same number of realizations as one case and as many, in this process, reading and statistics included.</summary>
    public static void Sweep(Bench _)
    {
        Action Study(params string[] changes) => () => Scenario.Load(Bench.Storm, changes).Run();
        double[] times = Bench.Alternate(
            3,
            Study("ensemble.realizations=6000"),
            Study("ensemble.realizations=3", "sweep.damping.0.regions.0.ratio={from: 0.05, to: 0.1, count: 2000}"),
            Study("ensemble.realizations=3", "sweep.sea.peak_period={from: 9, to: 13, count: 2000}")
        );
        Console.WriteLine(
            $"2000 cases of 3 realizations against one of 6000: {times[1] / times[0]:0.00} over damping, {times[2] / times[0]:0.00} over sea states"
        );
    }

    public static void Scaling(Bench bench)
    {
        Timed Run(int realizations, int hours) =>
            bench.Tool([
                "run",
                Bench.Storm,
                "--set",
                $"ensemble.realizations={realizations}",
                "--set",
                $"time.duration={hours} h",
            ]);
        Run(1, 1);
        Timed usual = Run(10_000, 3),
            wide = Run(100_000, 3),
            far = Run(10_000, 30);
        Console.WriteLine($"10,000 of 3 h: {usual.Seconds:0.0} s, {usual.PeakMegabytes:0} MB");
        Console.WriteLine(
            $"ten times the realizations: {wide.Seconds / usual.Seconds:0.0} times as long, {wide.PeakMegabytes:0} MB"
        );
        Console.WriteLine(
            $"ten times the duration: {far.Seconds / usual.Seconds:0.0} times as long, {far.PeakMegabytes:0} MB"
        );
    }

    /// <summary>A million sea hours: 4 speeds, 5 headings and 5 periods, each with 3,334 realizations of 3 h.</summary>
    public static void Campaign(Bench bench)
    {
        string[] command =
        [
            "run",
            Bench.Storm,
            "--set",
            "ensemble.realizations=3334",
            "--set",
            "sea.significant_height=6",
            "--set",
            "sweep={speed: [0, 5 kn, 10 kn, 15 kn], sea.heading: [60, 75, 90, 105, 120], sea.peak_period: [8, 10, 12, 14, 16]}",
        ];
        double largest = 0;
        double Megabytes() =>
            Directory.Exists(bench.Results)
                ? new DirectoryInfo(bench.Results)
                    .EnumerateFiles("*", SearchOption.AllDirectories)
                    .Sum(file => file.Length) / 1e6
                : 0;
        Task<Timed> running = Task.Run(() => bench.Tool(command));
        while (!running.Wait(100))
        {
            try
            {
                largest = Math.Max(largest, Megabytes());
            }
            catch (IOException)
            {
                // A file was moved while being counted.
            }
        }
        Console.WriteLine(
            $"{running.Result.Seconds:0} s, {running.Result.PeakMegabytes:0} MB of memory; {Megabytes():0} MB on disk at the end, and up to {largest:0} MB on the way"
        );
    }

    public static void Startup(Bench bench) =>
        Console.WriteLine(
            $"one 30-minute run with its report: {Bench.Alternate(9, () => bench.Tool(["run", Bench.Storm, "--set", "ensemble.realizations=1", "--set", "time.duration=30 min"]))[0]:0.00} s"
        );
}
