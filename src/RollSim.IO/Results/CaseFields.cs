using RollSim.IO.Scenarios;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>A case and its results as a summary gives them, in the units that end their keys.</summary>
internal static class CaseFields
{
    /// <summary>How many of the worst realizations are listed, for a user to replay.</summary>
    private const int WorstListed = 5;

    /// <summary>Everything about one case of a study.</summary>
    public static Fields Of(StudyResult study, int index)
    {
        CaseResult result = study.Results[index];
        Fields fields = Identity(study.Scenario.Cases[index]);
        foreach (Figure figure in Figures.All)
            fields.Add(figure.Key, figure.Of(result, study.Baseline(index)));
        fields.Add("worst_realizations", result.Worst(WorstListed).Select(each => each.Number).ToArray());
        fields.Add("damping", EnergyByTerm(result));
        fields.Add("failures_by", FailuresBy(result.FailuresBy));
        fields.Add("points", result.Case.Points.Select(point => Point(point, result)).ToArray());

        Fields[] kernels = CheckFiles.Kernels(result.Setup);
        if (kernels.Length > 0)
            fields.Add("kernels", kernels);
        return fields;
    }

    /// <summary>The rate of one variant at one sweep point over all the cells of a scatter table.</summary>
    public static Fields Of(LongTermRate rate) =>
        new()
        {
            { "variant", rate.Variant },
            { "parameters", Parameters(rate.Parameters) },
            { "failure_rate_per_h", PerHour(rate.FailureRate) },
            { "annual_probability", rate.AnnualProbability },
            { "sea_states", rate.SeaStates.Select(state => SeaState(state, rate)) },
            { "failure_rate_verdict", NameOf(rate.Risk.Verdict) },
            { "failure_rate_outcome", NameOf(rate.Risk.Outcome) },
            { "operability", rate.Operability },
        };

    /// <summary>The end of one search.</summary>
    public static Fields Of(FoundLimit found, SoughtKey sought) =>
        new()
        {
            { "name", found.Name },
            { "variant", found.Variant },
            { "parameters", Parameters(found.Parameters) },
            { "key", sought.Name },
            { "outcome", NameOf(found.Outcome) },
            { "governed_by", found.GovernedBy },
            { "boundary", found.Boundary },
            { "met_again_at", found.MetAgainAt },
            { "leaves_out_danger", found.LeavesOutDanger },
            { "run_at", sought.Bare(found.Search.Final.Value) },
        };

    public static Fields FailuresBy(FailureCauses? causes) =>
        [("roll", causes?.Roll), ("acceleration", causes?.Acceleration), ("capsize", causes?.Capsize)];

    /// <summary>Which case it is.</summary>
    public static Fields Identity(ScenarioCase each) =>
        [("name", each.Name), ("variant", each.Variant), ("parameters", Parameters(each.Parameters))];

    /// <summary>What is worked out before the run.</summary>
    public static Fields Settings(CaseSetup setup)
    {
        IEnumerable<Figure> known = Figures.All.Where(figure => figure.BeforeRun is not null);
        return Fields.Of(known, figure => figure.Key, figure => figure.InUnit(figure.BeforeRun!(setup)));
    }

    /// <summary>A swept value as a number if it is one, and otherwise as text.</summary>
    public static object ValueOf(Parameter parameter) => parameter.Number is { } number ? number : parameter.Text;

    private static Fields Parameters(IEnumerable<Parameter> parameters) =>
        Fields.Of(parameters, parameter => parameter.Key, ValueOf);

    private static Fields Point(ShipPoint point, CaseResult result) =>
        [("name", point.Name), .. Figures.OfPoint(point).Select(figure => (figure.Key, figure.Of(result)))];

    private static Fields[] EnergyByTerm(CaseResult result)
    {
        double total = result.Energy.Sum();
        Fields Term(string name, double energy)
        {
            Fields fields = [("term", name), ("energy_j", energy), ("share", energy / total)];
            if (result.Stabilisers.FirstOrDefault(each => each.Name == name) is { } stabiliser)
            {
                StabiliserFigures kind = StabiliserFigures.Kinds.Single(each => each.Matches(stabiliser.Term));
                fields.AddRange(kind.Figures(_ => [stabiliser]).Select(figure => (figure.Key, figure.Of(result))));
            }
            return fields;
        }
        return [.. result.Setup.TermNames.Zip(result.Energy, Term)];
    }

    private static Fields SeaState(SeaState state, LongTermRate whole) =>
        new()
        {
            { "significant_height_m", state.Height },
            { "period_s", state.Period },
            { "parameters", Parameters(state.Parameters) },
            { "probability", state.Probability },
            { "failure_rate_per_h", PerHour(state.Result.FailureRate) },
            { "share", whole.ShareOf(state) },
            { "verdict", NameOf(Criteria.Of(state.Result).Verdict) },
            { "governed_by", Criteria.Of(state.Result).Governing?.Key },
        };

    private static Estimate? PerHour(Estimate? perSecond) => perSecond?.Map(FigureUnit.PerHour.FromSi);
}
