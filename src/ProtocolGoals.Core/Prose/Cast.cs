using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>What the runs, nodes and values of one skeleton are called in prose.</summary>
internal sealed class Cast(Preskeleton skeleton)
{
    public const string Adversary = "Adversary";

    public static string NameOf(Role role) => TermNotation.Identifier(role.Name);

    /// <summary>The name of a strand's role, with a number if the role has several runs.</summary>
    public string Actor(int strand)
    {
        var role = skeleton.Strands[strand].Role;
        if (role.IsListener)
        {
            return Adversary;
        }

        var isOnlyRun = skeleton.Strands.Count(other => other.Role == role) == 1;
        var number = skeleton.Strands.Take(strand + 1).Count(other => other.Role == role);
        return isOnlyRun ? NameOf(role) : $"{NameOf(role)}#{number}";
    }

    public string Event(Node node) => skeleton.Strands[node.Strand].IsListener
        ? $"the leak of {Text(skeleton[node])}"
        : $"event {node.Index + 1} of {Actor(node.Strand)}";

    /// <summary>A value as it is typed, or a node in words.</summary>
    public string Text(Term value) => value.Kind == TermKind.Node ? Event(Node.Of(value)) : value.ToString();
}
