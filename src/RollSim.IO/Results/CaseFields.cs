using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Statistics;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>A case and its results as a summary gives them, in the units that end their keys.</summary>
internal static class CaseFields
{
    private const double SecondsPerHour = 3600;

    /// <summary>How many of the worst realizations are listed, for a user to replay.</summary>
    private const int WorstListed = 5;

    /// <summary>Everything about one case of a study.</summary>
    public static Fields Of(StudyResult study, int index)
    {
        CaseResult result = study.Results[index];
        Fields fields = [.. Identity(study.Scenario.Cases[index]), .. Motion(result), .. Failures(result)];
        fields.Add("roll_std_change_deg", Degrees(study.StdChange(index)));
        fields.Add("failure_rate_change_per_h", PerHour(study.RateChange(index)));
        fields.Add("worst_realizations", result.Worst(WorstListed).Select(each => each.Number).ToArray());
        fields.Add("work_j", result.Work);
        fields.Add("damping", EnergyByTerm(result));
        fields.AddRange(Settings(result.Setup));

        // Keys that came after the first release go last, so that the columns of cases.csv keep their places.
        fields.Add("lost_in_warmup", result.LostInWarmup);
        fields.Add("capsize_rate_per_h", PerHour(result.CapsizeRate));
        fields.Add("static_heel_deg", Degrees(result.Setup.StaticHeel));
        fields.Add("roll_over_slope", result.RollOverSlope);
        fields.Add("steady_phase_deg", Degrees(result.SteadyPhase));
        fields.Add("failure_rate_method", result.FailureRateMethod == RateMethod.Rare ? "rare" : "count");
        fields.Add("simulated_h", result.SimulatedTime / SecondsPerHour);
        fields.Add("failure_rate_ratio", study.RateRatio(index));
        fields.Add("failure_rate_verdict", result.Verdict().Name());
        fields.AddRange(StabiliserFields.Of(result.Stabilisers));
        fields.Add("precision", result.Setup.IsSinglePrecision ? "single" : "double");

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
            { "failure_rate_verdict", rate.Verdict().Name() },
        };

    /// <summary>Which case it is.</summary>
    public static Fields Identity(ScenarioCase each) =>
        new()
        {
            { "name", each.Name },
            { "variant", each.Variant },
            { "parameters", Parameters(each.Parameters) },
        };

    /// <summary>What is worked out before the run.</summary>
    public static Fields Settings(CaseSetup setup)
    {
        bool hasFixedStep = setup.Case.Solver.Tolerance is null;
        return new()
        {
            { "seed", setup.Case.Seed },
            { "warmup_s", setup.Warmup },
            { "step_s", hasFixedStep ? setup.Step : null },
            { "capsize_limit_deg", Degrees(setup.CapsizeToStarboard) },
            { "wave_height_requested_m", setup.RequestedWaveHeight },
            { "linear_roll_std_deg", Degrees(setup.Linear?.RollStd) },
            { "linear_damping_ratio", setup.Linear?.DampingRatio },
        };
    }

    /// <summary>A swept value as a number if it is one, and otherwise as text.</summary>
    public static object ValueOf(Parameter parameter) => parameter.Number is { } number ? number : parameter.Text;

    private static Fields Parameters(IEnumerable<Parameter> parameters)
    {
        Fields fields = [];
        foreach (Parameter parameter in parameters)
            fields.Add(parameter.Key, ValueOf(parameter));
        return fields;
    }

    private static Fields Motion(CaseResult result) =>
        new()
        {
            { "realizations", result.RealizationCount },
            { "duration_s", result.Case.Duration },
            { "natural_period_s", result.Case.Ship.NaturalPeriod },
            { "roll_mean_deg", Degrees(result.RollMean) },
            { "roll_std_deg", Degrees(result.RollStd) },
            { "roll_significant_deg", Degrees(result.RollStd?.Map(std => 2 * std)) },
            { "roll_max_deg", Degrees(result.RollMax) },
            { "roll_most_probable_max_deg", Degrees(result.MostProbableMax) },
            { "roll_max_95_deg", Degrees(result.ExtremeMax) },
            { "steady_amplitude_deg", Degrees(result.SteadyAmplitude) },
            { "zero_crossing_period_s", result.ZeroCrossingPeriod },
            { "roll_rate_rms_deg_s", Degrees(result.RateRms) },
            { "roll_rate_max_deg_s", Degrees(result.RateMax) },
            { "roll_acceleration_rms_deg_s2", Degrees(result.AccelerationRms) },
            { "roll_acceleration_max_deg_s2", Degrees(result.AccelerationMax) },
            { "lateral_acceleration_rms_m_s2", result.LateralAccelerationRms },
            { "lateral_acceleration_max_m_s2", result.LateralAccelerationMax },
            { "keel_out_share", result.KeelOutShare },
            { "deck_under_share", result.DeckUnderShare },
            { "wave_height_m", result.WaveHeight },
        };

    private static Fields Failures(CaseResult result)
    {
        double timeAtRisk = result.Case.Limits.Exposure ?? result.Case.Duration;
        return new()
        {
            { "failures", result.Failures },
            { "exposure_h", result.Exposure / SecondsPerHour },
            { "failure_rate_per_h", PerHour(result.FailureRate) },
            { "failure_probability", result.FailureProbability },
            { "failure_probability_within_h", timeAtRisk / SecondsPerHour },
            { "capsizes", result.Capsizes },
            { "capsize_time_s", result.CapsizeTime },
        };
    }

    private static Fields[] EnergyByTerm(CaseResult result)
    {
        double total = result.Energy.Sum();
        Fields Term(string name, double energy)
        {
            Fields fields = new()
            {
                { "term", name },
                { "energy_j", energy },
                { "share", energy / total },
            };
            if (result.Stabilisers.FirstOrDefault(each => each.Name == name) is { } stabiliser)
                fields.AddRange(StabiliserFields.Of(stabiliser));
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
        };

    private static Estimate? PerHour(Estimate? perSecond) => perSecond?.Map(rate => rate * SecondsPerHour);
}
