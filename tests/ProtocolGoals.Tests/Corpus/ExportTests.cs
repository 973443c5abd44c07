using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Tests.Cpsa;

namespace ProtocolGoals.Tests.Corpus;

public class ExportTests
{
    [SkippableTheory]
    [MemberData(nameof(CorpusFiles.All), MemberType = typeof(CorpusFiles))]
    public void A_file_written_in_CPSAs_syntax_reads_back_with_the_same_shapes_and_verdicts(string file)
    {
        var original = ModelReader.ReadFile(CorpusFiles.PathOf(file)).Protocols;

        RoundTrip.AssertSame(original, CpsaReader.Read(CpsaWriter.Write(original), "export.scm").Protocols);
    }
}
