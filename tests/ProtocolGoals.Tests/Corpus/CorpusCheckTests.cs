namespace ProtocolGoals.Tests.Corpus;

/// <summary>Each test damages a made-up corpus of its own.</summary>
public sealed class CorpusCheckTests : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory().FullName;

    public CorpusCheckTests()
    {
        foreach (var (name, models, hasAnswers) in CorpusCheck.Folders)
        {
            Directory.CreateDirectory(At($"shared/corpus/{name}"));
            string[] endings = hasAnswers ? ["scm", "scm.json"] : ["yaml"];
            foreach (var ending in endings)
            {
                for (var i = 0; i < models; i++)
                {
                    File.WriteAllText(At($"shared/corpus/{name}/{i}.{ending}"), "text");
                }
            }
        }
    }

    public static TheoryData<string> Parts =>
    [
        "shared/corpus/rules",
        "shared/corpus/rules/0.scm",
        "shared/corpus/rules/0.scm.json",
        "shared/corpus/noise/0.yaml",
    ];

    private string Corpus => At("shared/corpus");

    public void Dispose() => Directory.Delete(_root, recursive: true);

    [Fact]
    public void A_whole_corpus_has_no_faults()
    {
        Assert.False(CorpusCheck.IsAbsent(Corpus));
        Assert.Empty(CorpusCheck.Faults(Corpus));
    }

    [Theory]
    [InlineData("shared")]
    [InlineData("shared/corpus")]
    public void A_corpus_of_which_nothing_is_there_is_absent(string part)
    {
        Remove(part);

        Assert.True(CorpusCheck.IsAbsent(Corpus));
    }

    [Theory]
    [MemberData(nameof(Parts))]
    public void A_missing_part_is_a_fault(string part)
    {
        Remove(part);

        AssertDamaged();
    }

    [Fact]
    public void A_model_that_is_missing_with_its_answer_is_a_fault()
    {
        Remove("shared/corpus/rules/0.scm");
        Remove("shared/corpus/rules/0.scm.json");

        Assert.EndsWith("rules has 22 of its 23 models.", Assert.Single(CorpusCheck.Faults(Corpus)));
    }

    [Theory]
    [MemberData(nameof(Parts))]
    [InlineData("shared/corpus")]
    public void An_empty_file_in_place_of_a_part_is_a_fault(string part)
    {
        Remove(part);
        File.WriteAllText(At(part), "");

        AssertDamaged();
    }

    [Theory]
    [MemberData(nameof(Parts))]
    [InlineData("shared/corpus")]
    public void An_empty_folder_in_place_of_a_part_is_a_fault(string part)
    {
        Remove(part);
        Directory.CreateDirectory(At(part));

        AssertDamaged();
    }

    [SkippableTheory]
    [MemberData(nameof(Parts))]
    [InlineData("shared/corpus")]
    [InlineData("shared")]
    public void A_dangling_link_in_place_of_a_part_is_a_fault(string part)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows lets only some users make links.");
        Remove(part);
        File.CreateSymbolicLink(At(part), At("nowhere"));

        AssertDamaged();
    }

    private string At(string part) => Path.GetFullPath(part, _root);

    private void Remove(string part) => Directory.Move(At(part), At(Path.GetRandomFileName()));

    private void AssertDamaged()
    {
        Assert.False(CorpusCheck.IsAbsent(Corpus));
        Assert.NotEmpty(CorpusCheck.Faults(Corpus));
    }
}
