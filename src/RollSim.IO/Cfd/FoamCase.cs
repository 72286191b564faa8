namespace RollSim.IO.Cfd;

/// <summary>
/// One section rolled at one amplitude and period, as a case for pimpleFoam. The whole mesh turns, and the waterline
/// lets no water through, as a rigid lid. Only numbers go into its files. docs/cfd.md gives the reasons.
/// </summary>
internal sealed class FoamCase
{
    /// <summary>The first periods hold the start, and the rest are analysed.</summary>
    public const int FirstPeriods = 8;

    private const string Schemes = """
        ddtSchemes { default backward; }
        gradSchemes { default Gauss linear; }
        divSchemes
        {
            default none;
            div(phi,U) Gauss linearUpwind grad(U);
            div(phi,k) Gauss upwind;
            div(phi,omega) Gauss upwind;
            div((nuEff*dev2(T(grad(U))))) Gauss linear;
        }
        laplacianSchemes { default Gauss linear corrected; }
        interpolationSchemes { default linear; }
        snGradSchemes { default corrected; }

        // The mesh is rigid, so the distance to the wall never changes.
        wallDist { method meshWave; updateInterval 1000000; }
        """;

    private const string Solution = """
        solvers
        {
            p { solver GAMG; smoother DIC; nCellsInCoarsestLevel 20; tolerance 1e-9; relTol 0.05; }
            pFinal { $p; relTol 0.01; }
            "(U|k|omega).*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-7; relTol 0.001; }
        }
        PIMPLE { momentumPredictor yes; nOuterCorrectors 1; nCorrectors 2; correctPhi no; }
        """;

    private readonly Particulars water;

    public FoamCase(BoxSection section, double amplitude, double period, Particulars water, double coarseness)
    {
        Section = section;
        Amplitude = amplitude;
        Period = period;
        this.water = water;
        Mesh = new(section, Math.Sqrt(water.WaterViscosity * period / Math.PI), coarseness);

        // The keel's tip may cross only a few cells in a step.
        double ofKeel = section.KeelSpan > 0 ? 60 * section.KeelRadius * amplitude / section.KeelSpan : 0;
        StepsPerPeriod = (int)Math.Ceiling(Math.Max(200, ofKeel) / coarseness);
    }

    public BoxSection Section { get; }

    /// <summary>In radians.</summary>
    public double Amplitude { get; }

    public double Period { get; }

    public SectionMesh Mesh { get; }

    public int StepsPerPeriod { get; }

    public double Frequency => Math.Tau / Period;

    public IEnumerable<FoamFile> Files() =>
        [
            .. new FoamMesh(Mesh).Files(),
            .. Fields(),
            new("constant/transportProperties", Invariant($"transportModel Newtonian;\nnu {water.WaterViscosity};")),
            new("constant/turbulenceProperties", "simulationType RAS;\nRAS { RASModel kOmegaSST; turbulence on; }"),
            new("constant/dynamicMeshDict", Motion()),
            new("system/fvSchemes", Schemes),
            new("system/fvSolution", Solution),
            Control(FirstPeriods),
        ];

    /// <summary>Settings that run it on from its latest state to the end of some period, and save only that.</summary>
    public FoamFile Control(int periods) =>
        new(
            "system/controlDict",
            Invariant(
                $$"""
                application pimpleFoam;
                startFrom latestTime;
                startTime 0;
                stopAt endTime;
                endTime {{periods * Period}};
                deltaT {{Period / StepsPerPeriod}};
                writeControl timeStep;
                writeInterval {{periods * StepsPerPeriod}};
                writeFormat ascii;
                writePrecision 9;
                timePrecision 9;
                runTimeModifiable false;
                functions
                {
                    forces
                    {
                        type forces;
                        libs ("libforces.so");
                        patches (hull keels);
                        rho rhoInf;
                        rhoInf {{water.WaterDensity}};
                        CofR (0 0 {{Section.AxisHeight}});
                        log false;
                    }
                }
                """
            )
        );

    /// <summary>A field's file, with the conditions at the walls and the far circle.</summary>
    private static FoamFile Field(string name, string dimensions, string value, string wall, string far)
    {
        bool isVector = name == "U";
        string body = $$"""
            dimensions [{{dimensions}} 0 0 0 0];
            internalField uniform {{value}};
            boundaryField
            {
                "(hull|keels)" { type {{wall}}; value $internalField; }
                far { type {{far}}; inletValue $internalField; value $internalField; }
                lid { type {{(isVector ? "slip" : "zeroGradient")}}; }
                ends { type empty; }
            }
            """;
        return new($"0/{name}", body, isVector ? "volVectorField" : "volScalarField");
    }

    private FoamFile[] Fields()
    {
        // The water starts all but free of turbulence: 0.5 % of a typical speed.
        double energy = 1.5 * Math.Pow(0.005 * Amplitude * Frequency * Section.Beam, 2);
        double dissipation = Math.Min(energy / water.WaterViscosity, Frequency);
        return
        [
            Field("U", "0 1 -1", "(0 0 0)", "movingWallVelocity", "pressureInletOutletVelocity"),
            Field("p", "0 2 -2", "0", "zeroGradient", "fixedValue"),
            Field("k", "0 2 -2", Invariant($"{energy:G6}"), "kqRWallFunction", "inletOutlet"),
            Field("omega", "0 0 -1", Invariant($"{dissipation:G6}"), "omegaWallFunction", "inletOutlet"),
            Field("nut", "0 2 -1", "0", "nutUSpaldingWallFunction", "calculated"),
        ];
    }

    private string Motion() =>
        Invariant(
            $"""
            dynamicFvMesh dynamicMotionSolverFvMesh;
            motionSolver solidBody;
            solidBodyMotionFunction oscillatingRotatingMotion;
            origin (0 0 {Section.AxisHeight});
            omega {Frequency};
            amplitude ({Angle.ToDegrees(Amplitude)} 0 0);
            """
        );
}
