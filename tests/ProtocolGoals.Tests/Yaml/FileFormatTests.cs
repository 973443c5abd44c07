using System.Text.RegularExpressions;
using ProtocolGoals.Formats;

namespace ProtocolGoals.Tests.Yaml;

/// <summary>What must hold of every row of the list of formats, and so of a new one.</summary>
public class FileFormatTests
{
    private static readonly Dictionary<string, FileFormat[]> OfCmdlet = new()
    {
        ["Import-Protocol"] = FileFormats.ModelReaders,
        ["Export-Protocol"] = FileFormats.ModelWriters,
        ["Export-ProtocolReport"] = FileFormats.ReportWriters,
        ["Export-Skeleton"] = FileFormats.SkeletonWriters,
    };

    public static TheoryData<string> Cmdlets => [.. OfCmdlet.Keys];

    // An attribute takes only constants, so each cmdlet repeats the names. The snapshot is held to the cmdlets.
    [Theory]
    [MemberData(nameof(Cmdlets))]
    public void A_cmdlet_offers_just_the_formats_that_can_do_its_job(string cmdlet)
    {
        var snapshot = File.ReadAllText(Path.Combine(Models.Root, "tests", "Module", "Snapshots", "Parameters.txt"));

        var offered = Regex.Match(snapshot, $@"(?m)^{cmdlet} -Format .*, ([\w|]+)\r?$").Groups[1].Value.Split('|');

        Assert.Equal(OfCmdlet[cmdlet].Select(format => format.Name).Order(), offered.Order());
    }

    [Theory]
    [MemberData(nameof(Cmdlets))]
    public void No_format_hides_an_extension_of_another(string cmdlet) => Assert.All(
        OfCmdlet[cmdlet],
        format => Assert.All(format.Extensions, extension =>
            Assert.Same(format, OfCmdlet[cmdlet].OfPath($"FILE{extension.ToUpperInvariant()}"))));

    [Fact]
    public void A_model_that_we_wrote_is_known_by_its_text() => Assert.All(FileFormats.ModelWriters, format =>
    {
        var text = format.WriteModels!([Models.Yaml(Models.Blanchet).Definition], _ => { });

        Assert.Same(format, FileFormats.ModelReaders.OfFile("model.txt", text));
    });
}
