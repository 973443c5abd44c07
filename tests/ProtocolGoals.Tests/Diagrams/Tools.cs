using System.Diagnostics;
using System.Text;

namespace ProtocolGoals.Tests.Diagrams;

/// <summary>
/// The outside programs and files that check our output. A test that lacks one is skipped, except in CI, where it
/// fails.
/// </summary>
internal static class Tools
{
    public static string Program(params string[] names) => Require(
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder =>
                names.Select(name => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
            .FirstOrDefault(File.Exists),
        $"{names[0]} is not on the PATH.");

    public static string NodeFile(string path) => Require(
        Path.Combine(Models.Root, ".artifacts", "npm", "node_modules", path) is var file && File.Exists(file)
            ? file
            : null,
        $"{path} is not installed. The npm command in .ci/run installs it.");

    /// <summary>What a program prints for an input. It has to succeed without a warning.</summary>
    public static async Task<string> Run(string program, string arguments, string input)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        Assert.Equal((0, ""), (process.ExitCode, await errors));
        return await output;
    }

    private static string Require(string? found, string problem)
    {
        Skip.If(found is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), problem);
        Assert.True(found is not null, problem);
        return found;
    }
}
