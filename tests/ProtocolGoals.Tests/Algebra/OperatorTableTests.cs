using ProtocolGoals.Algebra;

namespace ProtocolGoals.Tests.Algebra;

/// <summary>What must hold of every row of the table of operators, and so of a new one.</summary>
public class OperatorTableTests
{
    [Fact]
    public void Only_a_message_can_be_built_or_opened() => Assert.All(
        Operators.All.Where(row => row.Sort?.Kind is SortKind.Node or SortKind.Position),
        row => Assert.Equal((Building.Never, Opening.Never), (row.Building, row.Opening)));

    [Fact]
    public void An_atom_is_neither_built_from_its_arguments_nor_opened() => Assert.All(
        Operators.All.Where(row => row.Sort is null or { IsAtomic: true }),
        row => Assert.Equal((Building.OnlyIfGiven, Opening.Never), (row.Building, row.Opening)));

    [Fact]
    public void What_opens_with_a_key_or_by_a_route_has_that_for_its_second_argument() => Assert.All(
        Operators.All.Where(row => row.Opening is Opening.WithKey or Opening.ByRoute),
        row => Assert.Equal(2, row.Arguments.Length));

    [Fact]
    public void No_two_operators_are_spelt_alike()
    {
        Assert.Distinct(Operators.All.Select(row => row.Name).OfType<string>(), StringComparer.OrdinalIgnoreCase);
        Assert.Distinct(Operators.All.Select(row => row.CpsaName).OfType<string>());
    }
}
