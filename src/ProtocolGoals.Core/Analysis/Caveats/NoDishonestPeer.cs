using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// A channel that is confidential or authenticated in every run never has the adversary at its other end. The goal is
/// tried again with only the channels of its own runs protected.
/// </summary>
internal static class NoDishonestPeer
{
    public const string Code = "NoDishonestPeer";

    private const string Advice = "To let other runs have a dishonest peer, assume Conf or Auth in the goals instead.";

    public static Caveat? Find(HeldGoal held)
    {
        var protections = Protections(held.Protocol.Definition).ToList();
        if (!held.IsGuarantee || protections.Count == 0)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal);
        var dropped = protections.Select(protection => protection.Rule).ToList();
        model = model.WithSentence(WithOwnChannels(held, protections)) with
        {
            Rules = [.. model.Rules.Select(rule => dropped.Contains(rule) ? WithoutProtections(rule) : rule)
                .Where(rule => rule.Sentence.Conclusion.Disjuncts.All(disjunct => !disjunct.Atoms.IsEmpty))],
        };
        var wider = model.WithoutAssumptions((_, assumption) => Protects(assumption.Kind));
        return held.Doubt(Code, Premise(protections), Advice, wider.OnlyGoal());
    }

    public static IEnumerable<Finding> InModel(Protocol protocol, SearchOptions options) =>
        Protections(protocol.Definition).ToList() is [var first, ..] protections
            ? [new Finding(Severity.Warning, Code, $"{Premise(protections)} {Advice}", first.Source)]
            : [];

    private static bool Protects(AssumptionKind kind) => kind is AssumptionKind.Conf or AssumptionKind.Auth;

    private static string Premise(IEnumerable<Protection> protections)
    {
        var claims = protections.Select(protection => $"{protection.Channel} is {protection.Quality}").Distinct();
        return $"The model takes it that in every run {Cast.List(claims)}, so no peer there is ever dishonest.";
    }

    /// <summary>
    /// What roles assume of their channels, themselves or by a rule that holds of each of their runs.
    /// </summary>
    private static IEnumerable<Protection> Protections(ProtocolDefinition model)
    {
        var ofRoles =
            from role in model.Roles
            from assumption in role.Definition.Assumptions
            where Protects(assumption.Kind) && assumption.Term is Variable && role.Has(assumption.Term)
            select new Protection(role, assumption.Kind, (Variable)assumption.Term, assumption.Source ?? role.Source);
        return ofRoles.Concat(model.Rules.SelectMany(Protections));
    }

    private static IEnumerable<Protection> Protections(Rule rule)
    {
        var (hypothesis, conclusion) = rule.Sentence;
        var runs = hypothesis.Atoms.OfType<RoleAtom>().ToList();
        var asksForHonesty = hypothesis.Atoms.OfType<AssumptionAtom>()
            .Any(condition => !runs.Exists(run => AlwaysAssumes(run.Role, condition)));
        if (asksForHonesty || !conclusion.Disjuncts.All(disjunct => disjunct.Atoms.Any(IsProtection)))
        {
            return [];
        }

        return
            from disjunct in conclusion.Disjuncts
            from atom in disjunct.Atoms.OfType<AssumptionAtom>()
            from run in runs.Concat(disjunct.Atoms.OfType<RoleAtom>())
            let channel = run.ParameterFor(atom.Term)
            where Protects(atom.Kind) && channel is not null
            select new Protection(run.Role, atom.Kind, channel, rule.Source) { Rule = rule };
    }

    private static bool AlwaysAssumes(Role role, AssumptionAtom condition) => role.Definition.Assumptions
        .Any(stated => stated.Kind == condition.Kind && Unification.MayUnify(stated.Term, condition.Term));

    private static bool IsProtection(Atom atom) => atom is AssumptionAtom assumption && Protects(assumption.Kind);

    private static Rule WithoutProtections(Rule rule)
    {
        var rest = rule.Sentence.Conclusion.Disjuncts
            .Select(disjunct => disjunct with { Atoms = disjunct.Atoms.RemoveAll(IsProtection) });
        return rule with { Sentence = rule.Sentence with { Conclusion = new([.. rest]) } };
    }

    /// <summary>The goal, assuming of its own runs' channels all that either end assumes in an honest run.</summary>
    private static Sentence WithOwnChannels(HeldGoal held, List<Protection> protections)
    {
        var sentence = held.Goal.Sentence;
        var arguments = new NewArguments(sentence);
        var atoms = sentence.Hypothesis.Atoms.ToList();
        foreach (var original in held.Runs)
        {
            var run = original;
            foreach (var (kind, channel) in ChannelsOf(original, held.Protocol, protections))
            {
                run = arguments.Add(run, channel);
                atoms.Add(new AssumptionAtom(kind, run.ValueOf(channel)!));
            }

            atoms = atoms.ConvertAll(atom => ReferenceEquals(atom, original) ? run : atom);
        }

        return sentence with { Hypothesis = new Claim([.. atoms]) };
    }

    private static IEnumerable<(AssumptionKind Kind, Variable Channel)> ChannelsOf(
        RoleAtom run, Protocol protocol, List<Protection> protections)
    {
        var channels = run.Role.VariablesAt(run.Height).Where(variable => variable.Sort == Sorts.Channel).ToList();
        if (channels.Count == 0)
        {
            return [];
        }

        var honest = HonestRun.Of(protocol.Definition.Roles, run.Role);
        var found =
            from channel in channels
            from protection in protections
            from strand in honest.Skeleton.Strands
            where ReferenceEquals(strand.Role, protection.Role)
            where strand.Values[protection.Channel.Slot] == honest.Subject.ValueOf(channel)
            select (protection.Kind, channel);
        return found.Distinct();
    }

    private sealed record Protection(Role Role, AssumptionKind Kind, Variable Channel, Source? Source)
    {
        /// <summary>The rule that states it, unless the role does.</summary>
        public Rule? Rule { get; init; }

        public string Quality => Kind == AssumptionKind.Conf ? "confidential" : "authenticated";
    }
}
