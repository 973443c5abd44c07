namespace ProtocolGoals.Tests.Corpus;

internal static class Checkout
{
    /// <summary>The folder of the module's manifest.</summary>
    public static string Root { get; } = Above(AppContext.BaseDirectory);

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "ProtocolGoals.psd1"))
            ? folder
            : Above(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("No checkout."));
}
