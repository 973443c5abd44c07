using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// What the model says of the values in an honest run: which are fresh or assumed secret, and how they travel.
/// </summary>
internal sealed class Exposure
{
    private readonly HonestRun _run;
    private readonly List<Term> _sent;
    private readonly Eavesdropper _bare;
    private readonly Eavesdropper _reader;

    public Exposure(ProtocolDefinition protocol, HonestRun run)
    {
        _run = run;
        Borrowed =
        [
            .. (from premise in Premises(protocol)
                from s in run.InstancesOf(premise.Role)
                let strand = run.Skeleton.Strands[s]
                where strand.Role.FirstUse(premise.Term) <= strand.Length
                let assumption = new Assumption(premise.Kind, strand.ValueOf(premise.Term))
                where !(assumption.IsFreshness && IsKnownFromStart(assumption.Term))
                select assumption).Distinct(),
        ];
        _sent = [.. run.Participants.SelectMany(strand => strand.Trace.Where((_, i) => strand.IsOutbound(i)))];
        var messages = run.Participants.SelectMany(KnowinglySent);
        _bare = new Eavesdropper(messages, channel => Assumes(AssumptionKind.Conf, channel));
        _reader = _bare.ReadingSignatures();
    }

    /// <summary>
    /// The assumptions that the model's own goals make about these values, beyond those of the roles.
    /// </summary>
    public ImmutableArray<Assumption> Borrowed { get; }

    /// <summary>Whether a role or one of the model's goals makes this assumption.</summary>
    public bool Assumes(AssumptionKind kind, Term value) =>
        _run.Skeleton.Assumes(kind, value) || Borrowed.Contains(new Assumption(kind, value));

    public bool IsFresh(Term value) => value.AsVariable() is { } variable
        && _run.Skeleton.Assumptions.Concat(Borrowed)
            .Any(assumption => assumption.IsFreshness && assumption.Term.AsVariable() == variable);

    /// <summary>Whether some message has the value in it, other than as a key or under a hash.</summary>
    public bool IsSent(Term value) => _sent.Exists(message => message.Carries(value));

    /// <summary>Whether the value is sent with no cryptography around it.</summary>
    public bool IsBare(Term value) => _bare.Holds(value);

    /// <summary>
    /// Whether the value is sent for all to read. A signature hides nothing, but a key inside one is still meant to be
    /// secret.
    /// </summary>
    public bool IsInClear(Term value) => _reader.Holds(value);

    /// <summary>
    /// Whether the value has no secret in it: it is made of what is in clear, and of signatures on that.
    /// </summary>
    public bool IsPublic(Term value) => _reader.CanBuild(value);

    /// <summary>
    /// What the model's goals and points of view assume of a role's variables. One goal may ask what a better channel
    /// would give, so an assumption about a channel counts only if every claim that names the channel makes it.
    /// </summary>
    private static IEnumerable<(Role Role, AssumptionKind Kind, Term Term)> Premises(ProtocolDefinition protocol)
    {
        // A standard goal that an export has written out says nothing that the author meant.
        var hypotheses = protocol.Goals.Where(goal => !goal.IsStandard).Select(goal => goal.Sentence.Hypothesis);
        var uses =
            from claim in hypotheses.Concat(protocol.PointsOfView.Select(view => view.Claim))
            from predicate in claim.Atoms.OfType<RoleAtom>()
            from argument in predicate.Arguments
            where argument is { Parameter.Term: Variable, Value: Variable }
            let assumed =
                from atom in claim.Atoms.OfType<AssumptionAtom>()
                where atom.Term.AsVariable() == argument.Value
                let kind = IsRevealed(claim, atom.Term) ? AssumptionKind.Non : atom.Kind
                select (predicate.Role, kind, atom.Term.Replace(_ => argument.Parameter.Term))
            group assumed by (predicate.Role, argument.Parameter.Term);
        return uses.SelectMany(use => use.Key.Term.Sort == Sorts.Channel
            ? use.Aggregate(Enumerable.Intersect)
            : use.SelectMany(premises => premises));
    }

    /// <summary>A revealed key is guarded only so that nobody has it earlier. It is a long-term key.</summary>
    private static bool IsRevealed(Claim claim, Term key) =>
        claim.Atoms.OfType<RoleAtom>()
            .Any(atom => atom.Role.IsRevealer && atom.Arguments.Any(argument => argument.Value == key));

    /// <summary>
    /// A run's transmissions, without the plain values that it passes on as messages of unknown form. A role that does
    /// so with what it has decrypted is an oracle, and does not mean to publish.
    /// </summary>
    private static IEnumerable<Term> KnowinglySent(Strand strand) =>
        from step in strand.Role.Events.Take(strand.Length)
        where step.IsOutbound
        select step.Term.Replace(variable => strand.ValueOf(variable) switch
        {
            { IsAtom: true } or { Kind: TermKind.Pair or TermKind.Tuple }
                when variable.IsIndeterminate && step.Message.Carries(variable) => Terms.Tag(""),
            var value => value,
        });

    /// <summary>
    /// What <c>knows</c> lists is a long-term value, even if some goal says that it is generated once.
    /// </summary>
    private bool IsKnownFromStart(Term value) =>
        value.AsVariable() is { } variable && _run.Skeleton.Assumes(AssumptionKind.LongTerm, variable);
}
