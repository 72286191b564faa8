using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Hydrodynamic data as a plain table, with a row for each frequency and wave loads for beam seas.</summary>
internal static class PanelTable
{
    private const double BeamSeas = Math.PI / 2;

    private static readonly Column Frequency = Column.Frequency with { IsOptional = true };
    private static readonly Column Period = Column.Period with { IsOptional = true };
    private static readonly Column A44 = new("a44", Dimension.Inertia, "added_inertia");
    private static readonly Column B44 = new("b44", Dimension.LinearDamping, "damping");
    private static readonly Column A22 = Optional("a22", Dimension.AddedMass);
    private static readonly Column B22 = Optional("b22", Dimension.SwayDamping);
    private static readonly Column A24 = Optional("a24", Dimension.CouplingMass, "a42");
    private static readonly Column B24 = Optional("b24", Dimension.CouplingDamping, "b42");
    private static readonly Column Moment = Amplitude("moment", Dimension.MomentPerMetre, "x4");
    private static readonly Column MomentPhase = Phase("moment_phase", "x4_phase phase4");
    private static readonly Column Force = Amplitude("force", Dimension.ForcePerMetre, "x2");
    private static readonly Column ForcePhase = Phase("force_phase", "x2_phase phase2");

    public static Column[] Columns { get; } =
    [Frequency, Period, A44, B44, A22, B22, A24, B24, Moment, MomentPhase, Force, ForcePhase];

    /// <summary>The data in a table that was read with <see cref="Columns"/>.</summary>
    public static PanelData Read(Table table, bool withExcitation)
    {
        RequireAllOrNone(table, A22, B22, A24, B24);
        RequireAllOrNone(table, Moment, MomentPhase);
        RequireAllOrNone(table, Force, ForcePhase);
        bool takesLoads = withExcitation && table.Find(Moment) is not null;

        var data = new PanelData(table.File) { HasNoPlaceForLimits = true };
        data.Warnings.AddRange(table.Warnings);
        foreach (var (row, frequency) in Frequencies(table).Index())
        {
            double Cell(Column column) => table.Find(column)?.Values[row] ?? 0;
            data.AddRadiation(frequency, (force, motion) => Pair(force, motion, Cell), table.At(row));
            if (takesLoads)
                data.AddLoad(frequency, BeamSeas, mode => Load(mode, Cell), table.At(row));
        }
        return data;
    }

    /// <summary>A table has one coupling for both directions.</summary>
    private static ModePair Pair(PanelMode force, PanelMode motion, Func<Column, double> cell) =>
        (force.Number, motion.Number) switch
        {
            (2, 2) => new(cell(A22), cell(B22)),
            (2, 4) or (4, 2) => new(cell(A24), cell(B24)),
            (4, 4) => new(cell(A44), cell(B44)),
            _ => default,
        };

    private static Complex Load(PanelMode mode, Func<Column, double> cell) =>
        mode.Number switch
        {
            2 => Complex.FromPolarCoordinates(cell(Force), cell(ForcePhase)),
            4 => Complex.FromPolarCoordinates(cell(Moment), cell(MomentPhase)),
            _ => Complex.Zero,
        };

    private static Column Optional(string name, Dimension dimension, string spellings = "") =>
        new(name, dimension, spellings) { IsOptional = true };

    /// <summary>A column whose heading is easily confused with that of its phase.</summary>
    private static Column Amplitude(string name, Dimension dimension, string spellings) =>
        new(name, dimension, spellings) { IsOptional = true, NotThese = "phase" };

    /// <summary>An unwrapped phase may make some turns, but not as many as degrees read as radians.</summary>
    private static Column Phase(string name, string spellings) =>
        new(name, Dimension.Angle, spellings) { IsOptional = true, Usual = new(Low: 0, High: 3000) };

    private static void RequireAllOrNone(Table table, params Column[] group)
    {
        int present = group.Count(column => table.Find(column) is not null);
        if (present == 0 || present == group.Length)
            return;
        string names = Spelling.List(group.Select(column => column.Name), "and");
        throw new InputException(new(table.File), $"The columns {names} go together. Add those that are missing.");
    }

    private static double[] Frequencies(Table table)
    {
        if (table.Find(Frequency) is { } frequencies)
            return frequencies.Values;
        if (table.Find(Period) is { } periods)
            return [.. periods.Values.Select(period => Math.Tau / period)];
        throw new InputException(new(table.File), "The table needs a column headed frequency or period.");
    }
}
