using System.Globalization;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>The size and seed of random samples. PROTOCOLGOALS_GOALS and PROTOCOLGOALS_SEED choose others.</summary>
internal static class Sampling
{
    private const int UsualGoals = 2000;

    public static uint Seed { get; } = (uint)Setting("PROTOCOLGOALS_SEED", 1);

    private static int Goals { get; } = Setting("PROTOCOLGOALS_GOALS", UsualGoals);

    /// <summary>A count of the usual run, in proportion to the number of goals that was asked for.</summary>
    public static int Scaled(int usual) => (int)((long)usual * Goals / UsualGoals);

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : usual;
}
