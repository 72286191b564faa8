using RollSim.Solvers;

namespace RollSim.Ensembles;

/// <summary>Assembles a case's roll equation from its ship, its forcing and its terms.</summary>
internal static class EquationBuilder
{
    private const string DampingKey = "damping";

    public static RollEquation Build(RollCase given, SetupCache cache, List<Warning> warnings)
    {
        Ship ship = given.Ship;
        WaveSignal waveMoment = WaveMoment(given, warnings);
        Excitation Excite(IEnumerable<WaveSignal> forTerms) =>
            new(ship, given.Speed, given.Seas, given.Wind, given.Moment, [waveMoment, .. forTerms], cache);

        // Terms depend on the forcing's frequency, and may in turn ask the forcing for more signals.
        Excitation momentOnly = Excite([]);
        double rollFrequency = momentOnly.SoleFrequency ?? ship.NaturalFrequency;
        RestingHeels rest = FindRest(given, momentOnly, warnings);
        var context = new DampingContext(ship, given.Speed, rollFrequency, rest, given.Damping, warnings, cache);
        List<TermModel> terms = [.. given.Damping.Select((term, place) => PrepareTerm(term, place, context))];
        if (ship.GzInWaves is { } inWaves)
            terms.Add(new WaveStabilityModel(ship, inWaves, momentOnly.Seas));
        List<WaveSignal> signals = [.. terms.SelectMany(term => term.Signals)];
        IEnumerable<double> stations = FeltPlace.AllOf(given).Select(place => place.Forward).Distinct();
        SwayAt[] feltSways = [.. stations.Select(forward => SwayAt.Point(ship, forward))];
        signals.AddRange(feltSways.Select(sway => sway.FromWaves));
        return new(ship, terms, signals.Count > 0 ? Excite(signals) : momentOnly, rest, feltSways);
    }

    private static RestingHeels FindRest(RollCase given, Excitation excitation, List<Warning> warnings)
    {
        double lever = excitation.MeanMoment / given.Ship.Weight;
        if (given.Ship.Gz.Landmarks.Balance(lever, StabiliserChecks.GmLost(given)) is { } rest)
            return rest;
        bool isTanksDoing = given.Ship.Gz.Landmarks.Balance(lever) is not null;
        warnings.Add(
            isTanksDoing
                ? new Warning(
                    "tank_overturns_ship",
                    "With the tank's fluid on the low side, the ship has no steady heel at which to rest. The model's "
                        + "level has no stop, so a real tank may do less harm. Run the ship without it too."
                )
                : new Warning(
                    "steady_moment_too_large",
                    "The steady heeling moment is more than the ship can resist at any angle."
                )
        );
        return new(0, 0);
    }

    /// <summary>The moment from the ship's hydrodynamic data, or else W·GM times the effective slope.</summary>
    private static WaveSignal WaveMoment(RollCase given, List<Warning> warnings)
    {
        bool lacksLoads = given.Ship.Hydrodynamics is { Data.LacksWantedLoads: true };
        if (lacksLoads && given.Seas.Any(sea => sea.EffectiveSlope is null))
            warnings.Add(
                new Warning(
                    "no_excitation_data",
                    "The hydrodynamic data have no wave excitation, so the wave moment comes from the effective slope. "
                        + "Add the loads (WAMIT's .3 or .2, Nemoh's ExcitationForce.tec), or state excitation: none."
                )
            );

        if (given.Ship.Hydrodynamics?.Moments is not { } data)
            return new SlopeSignal(given.Ship.Stiffness);
        bool isStripTheory = given.Ship.Hydrodynamics.Data.IsFromStripTheory;
        warnings.AddRange(SeaChecks.AgainstData(given.Seas, data, isStripTheory));
        return given.Ship.UnderWay is { } underWay ? new MomentUnderWaySignal(underWay) : new DataMomentSignal(data);
    }

    /// <summary>A term does not know its place in the list, so that is added to the key of any refusal here.</summary>
    private static TermModel PrepareTerm(DampingTerm term, int place, DampingContext context)
    {
        try
        {
            return term.Prepare(context);
        }
        catch (ModelException error) when (error.Key.StartsWith(DampingKey, StringComparison.Ordinal))
        {
            string withinTerm = error.Key[DampingKey.Length..];
            throw new ModelException(Invariant($"{DampingKey}.{place}{withinTerm}"), error.Message);
        }
    }
}
