using RollSim.IO.Cfd;

namespace RollSim.Reports.Cfd;

/// <summary>
/// The viscous damping of a ship's sections by OpenFOAM, as <c>rollsim cfd</c> finds it. Opening writes the cases, and
/// holds the folder until this is disposed. Cases that are finished there, by whatever machine, are not run again.
/// </summary>
public sealed class CfdStudy : IDisposable
{
    private const double MaxAmplitude = Math.PI / 4;

    private readonly Scenario scenario;
    private readonly OutputFolder output;
    private readonly SectionPlan plan;
    private readonly CaseFolder[][] bySection;

    /// <summary>Writes the cases for the scenario's first ship.</summary>
    /// <param name="scenario">Its ship needs its length, beam, draft and KG, and a hull, sections or midship
    /// coefficient.</param>
    /// <param name="folder">Where the results go. The cases go in <c>cases</c> within it.</param>
    /// <param name="amplitudes">Of roll, rad, up to 45°.</param>
    /// <param name="periods">Of roll, s; null for the natural period.</param>
    public CfdStudy(
        Scenario scenario,
        string folder,
        IEnumerable<double> amplitudes,
        IEnumerable<double>? periods = null
    )
        : this(scenario, folder, amplitudes, periods, coarseness: 1) { }

    internal CfdStudy(
        Scenario scenario,
        string folder,
        IEnumerable<double> amplitudes,
        IEnumerable<double>? periods,
        double coarseness
    )
    {
        this.scenario = scenario;
        double[] angles = [.. amplitudes.Distinct().Order()];
        double[] times =
        [
            .. (periods ?? [Ship.NaturalPeriod])
                .Select(period => Numbers.Significant(ModelException.Positive(period, "period"), 6))
                .Distinct()
                .Order(),
        ];
        if (times.Length == 0 || angles is not [> 0, ..] || angles[^1] > MaxAmplitude * (1 + 1e-12))
            throw new ModelException(
                "",
                "CFD needs a period, and amplitudes above 0° and up to 45°. Give them in radians."
            );

        plan = scenario.Context.Try(scenario.Settings, () => new SectionPlan(Ship))!;
        scenario.Context.ThrowIfAny();

        // A period at which the wave damping is not known is refused now, and not after the solving.
        foreach (double period in times)
            _ = plan.WaveDampingAt(period);
        Warnings = [.. plan.Warnings(angles[^1])];

        string casesFolder = Path.Combine(folder, "cases");
        CaseFolder[] CasesOf(PlannedSection section, int number)
        {
            CaseFolder CaseAt(double period, double amplitude) =>
                new(new(section.Shape, amplitude, period, Ship.Particulars, coarseness), casesFolder, number);
            return [.. times.SelectMany(_ => angles, CaseAt)];
        }
        bySection = [.. plan.Sections.Select(CasesOf)];

        output = new OutputFolder(folder, "cfd", DampingFile.Name);
        foreach (CaseFolder each in Cases)
            each.Write();
    }

    /// <summary>The folders of the cases that are still to be run. Elsewhere, run <c>pimpleFoam</c> in each.</summary>
    public IReadOnlyList<string> Unfinished =>
        [.. Cases.Where(each => each.Read() is null).Select(each => each.Folder)];

    /// <summary>The doubts that are known before any case is run. The report has them too.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    private Ship Ship => scenario.Cases[0].Case.Ship;

    private IEnumerable<CaseFolder> Cases => bySection.SelectMany(cases => cases);

    /// <summary>Runs the cases side by side, and writes the report, the summary and damping.yaml.</summary>
    /// <exception cref="InputException">OpenFOAM is needed and missing, or it fails.</exception>
    /// <exception cref="OperationCanceledException">The options' token stopped it. Finished cases are kept.</exception>
    public SavedReport Run(RunOptions? options = null) => Run(options ?? new(), OpenFoam.Find());

    /// <summary>Lets go of the folder.</summary>
    public void Dispose() => output.Dispose();

    internal SavedReport Run(RunOptions options, OpenFoam? solver)
    {
        CaseFolder[] longestFirst = [.. Cases.OrderByDescending(each => each.Cost)];
        long whole = longestFirst.Where(each => each.Read() is null).Sum(each => each.Cost);
        if (whole > 0 && solver is null)
            throw OpenFoam.Missing();

        long done = 0;
        void Worked(long finished, long added) =>
            options.Progress?.Report((double)Interlocked.Add(ref done, finished) / Interlocked.Add(ref whole, added));
        SectionResult[] results = Scheduler.Map(longestFirst.Length, options with { Progress = null }, place =>
            longestFirst[place].Complete(solver, Worked, options.Cancellation)
        );

        var resultOf = longestFirst.Zip(results).ToDictionary();
        SectionResult[] ResultsOf(CaseFolder[] cases) => Array.ConvertAll(cases, each => resultOf[each]);
        var result = new CfdResult(Ship, plan, [.. bySection.Select(ResultsOf)]);
        return new CfdReport(scenario, result, bySection).Save(output);
    }
}
