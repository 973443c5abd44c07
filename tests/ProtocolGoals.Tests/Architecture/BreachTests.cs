using Mono.Cecil;

namespace ProtocolGoals.Tests.Architecture;

/// <summary>The checks of the architecture, tried on types that break its rules.</summary>
public class BreachTests
{
    private static readonly ModuleDefinition Tests = Compiled.ModuleOf(typeof(BreachTests));

    [Theory]
    [InlineData(nameof(CallsInLambda))]
    [InlineData(nameof(CallsInIterator))]
    [InlineData(nameof(NamesInTypeArgument))]
    [InlineData(nameof(OnlyCatches))]
    public void A_use_of_a_later_layer_is_found_though_no_signature_shows_it(string user)
    {
        string LayerOf(TypeReference type) => type.Outermost().Name == nameof(LaterException) ? "later" : "earlier";

        Assert.Equal([$"{user} uses LaterException"], Breaches.OfOrder(Sample(user), ["earlier", "later"], LayerOf));
    }

    [Theory]
    [InlineData("Values", "Protocols")]
    [InlineData("Verdicts", "Caveats")]
    [InlineData("StandardGoals", "Lint")]
    [InlineData("Prose", "Api")]
    public void Core_does_not_pass_with_two_layers_the_other_way_round(string earlier, string later)
    {
        string Swapped(string layer) => layer == earlier ? later : layer == later ? earlier : layer;

        Assert.NotEmpty(Breaches.OfOrder(Compiled.Core.GetTypes(), [.. Layers.Order.Select(Swapped)], Layers.Of));
    }

    [Fact]
    public void A_file_that_is_read_is_found() =>
        Assert.Equal(["ReadsFile uses File"], Breaches.OfIsolation(Sample(nameof(ReadsFile))));

    [Fact]
    public void A_static_counter_and_a_static_cache_are_found()
    {
        var sample = Sample(nameof(KeepsState));

        Assert.Contains(nameof(KeepsState.Count), Assert.Single(Breaches.AssignableStatics(sample)));
        Assert.Contains(nameof(KeepsState.Cache), Assert.Single(Breaches.StaticContainers(sample)));
    }

    private static IEnumerable<TypeDefinition> Sample(string name) =>
        Tests.GetTypes().Where(type => type.Outermost().FullName == $"{typeof(BreachTests).Namespace}.{name}");
}
