using System.Text.RegularExpressions;
using Mono.Cecil;
using ProtocolGoals.Caveats;
using ProtocolGoals.Design;
using ProtocolGoals.Lint;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Architecture;

/// <summary>The rules of the architecture. <see cref="BreachTests"/> shows that their checks can fail.</summary>
public partial class ArchitectureTests
{
    private static IEnumerable<TypeDefinition> Core => Compiled.Core.GetTypes();

    private static IEnumerable<TypeDefinition> KernelAndCore => Compiled.Kernel.GetTypes().Concat(Core);

    [Fact]
    public void A_layer_uses_only_those_before_it() => AssertNone(Breaches.OfOrder(Core, Layers.Order, Layers.Of));

    [Fact]
    public void Every_folder_and_every_namespace_of_Core_is_a_layer()
    {
        var folders = Directory.GetDirectories(Layers.Folder).Select(Path.GetFileName);

        Assert.Equal(Layers.Order.Order(), folders.Order());
        Assert.Equal(Layers.Order.Order(), Core.Select(Layers.Of).OfType<string>().Distinct().Order());
        Assert.Empty(Directory.GetFiles(Layers.Folder, "*.cs"));
    }

    [Fact]
    public void A_folder_is_a_namespace() => AssertNone(
        from layer in Layers.Order.Remove("Values")
        let name = layer == "Api" ? "ProtocolGoals" : $"ProtocolGoals.{layer}"
        from file in Layers.Files(layer)
        where !file.Text.Contains($"namespace {name};")
        select file.Name);

    // A constant is copied to where it is used, and so leaves no trace in the assembly.
    [Fact]
    public void No_file_imports_a_later_layer() => AssertNone(
        from layer in Layers.Order
        from later in Layers.Order.Skip(Layers.Order.IndexOf(layer) + 1)
        from file in Layers.Files(layer)
        where Regex.IsMatch(file.Text, $@"(?<!namespace )\bProtocolGoals\.{later}\b")
        select $"{file.Name} imports {later}");

    [Fact]
    public void The_kernel_references_only_the_runtime() => Assert.Empty(Libraries(Compiled.Kernel));

    [Fact]
    public void Core_references_only_the_kernel_and_the_serializer_that_PowerShell_brings() =>
        Assert.Equal(["Newtonsoft.Json", "ProtocolGoals.Kernel"], Libraries(Compiled.Core));

    [Fact]
    public void Only_the_public_layers_know_the_serializer()
    {
        var users = Core.Uses().Where(use => use.Used.Scope.Name == "Newtonsoft.Json");

        Assert.Equal(["Api", "Values"], users.Select(use => Layers.Of(use.User)).Distinct().Order());
    }

    [Fact]
    public void The_kernel_and_Core_have_no_PowerShell_and_no_input_or_output() =>
        AssertNone(Breaches.OfIsolation(KernelAndCore));

    [Fact]
    public void No_static_field_below_the_cmdlets_is_assignable_or_a_container()
    {
        var types = KernelAndCore.Concat(Compiled.Formats.GetTypes()).ToList();

        AssertNone(Breaches.AssignableStatics(types));
        AssertNone(Breaches.StaticContainers(types));
    }

    [Fact]
    public void Only_Prose_names_a_cmdlet_or_a_parameter()
    {
        var naming = Layers.Order.Where(layer => Layers.Files(layer).Any(file => CommandWord().IsMatch(file.Text)));

        Assert.Equal(["Prose"], naming);
    }

    // The compiler cannot tell whether a switch over records names them all.
    [Theory]
    [InlineData(typeof(Ending))]
    [InlineData(typeof(Impossibility))]
    [InlineData(typeof(Ruling))]
    [InlineData(typeof(Realization.Failure))]
    [InlineData(typeof(Notice))]
    [InlineData(typeof(Premise))]
    [InlineData(typeof(Trial))]
    [InlineData(typeof(Slip))]
    [InlineData(typeof(Note))]
    [InlineData(typeof(Headway))]
    [InlineData(typeof(Refusal))]
    [InlineData(typeof(MissingImage))]
    public void Prose_has_words_for_every_kind_of(Type reason)
    {
        var worded = Core.Where(type => Layers.Of(type) == "Prose").Uses().Select(use => use.Used.FullName);
        var kinds = (
            from type in reason.Assembly.GetTypes()
            where type.IsSubclassOf(reason) && !type.IsAbstract
            select type.FullName.Replace('+', '/')).ToList();

        Assert.NotEmpty(kinds);
        AssertNone(kinds.Except(worded));
    }

    private static IEnumerable<string> Libraries(ModuleDefinition module) =>
        from reference in module.AssemblyReferences
        where reference.Name.Split('.') is not ["System", not "Management", ..]
        orderby reference.Name
        select reference.Name;

    private static void AssertNone(IEnumerable<string> breaches)
    {
        var lines = breaches.ToList();
        Assert.True(lines.Count == 0, string.Join(Environment.NewLine, lines));
    }

    [GeneratedRegex(@"\b(Assert|Compare|Convert|Export|Find|Get|Import|Join|New|Test|Watch)-[A-Z]|[ ""(]-[A-Z][a-z]")]
    private static partial Regex CommandWord();
}
