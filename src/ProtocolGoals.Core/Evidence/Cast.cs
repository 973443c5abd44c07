using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>What the runs, nodes and values of one skeleton are called in prose.</summary>
internal sealed class Cast
{
    public const string Adversary = "Adversary";

    private readonly Preskeleton _skeleton;
    private readonly List<Variable> _byName;

    public Cast(Preskeleton skeleton)
    {
        _skeleton = skeleton;
        _byName = [.. skeleton.Variables.OrderBy(variable => variable.Name, StringComparer.Ordinal)];
    }

    /// <summary>Items as a sentence lists them.</summary>
    public static string List(IEnumerable<object> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string NameOf(Role role) => TermNotation.Identifier(role.Name);

    /// <summary>The name of a strand's role, with a number if the role has several runs.</summary>
    public string Actor(int strand)
    {
        var role = _skeleton.Strands[strand].Role;
        return role.IsListener ? Adversary
            : _skeleton.Strands.Count(other => other.Role == role) == 1 ? NameOf(role)
            : $"{NameOf(role)}#{_skeleton.Strands.Take(strand + 1).Count(other => other.Role == role)}";
    }

    public string Event(Node node) =>
        _skeleton.Strands[node.Strand].IsListener ? $"the leak of {Text(_skeleton[node])}" : $"event {node.Index + 1} of {Actor(node.Strand)}";

    /// <summary>
    /// A value as it is typed. Factors and the owners of a bltk come in the order of their names, so that the text does
    /// not depend on how the variables are numbered, which a report does not keep.
    /// </summary>
    public string Text(Term value) =>
        value.Kind == TermKind.Node ? Event(Node.Of(value))
        : (value.Traits & TermTraits.Equations) == 0 ? value.ToString()
        : value.Replace(Ranked).ToString();

    private Variable Ranked(Variable variable) =>
        _byName.IndexOf(variable) is >= 0 and var rank ? _byName[rank].WithId(rank) : variable.WithId(_byName.Count + variable.Slot);
}
