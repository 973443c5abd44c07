using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Finds honest runs, by giving each reception in turn a transmission that it matches, and backtracking.
/// </summary>
internal sealed class HonestSearch(ImmutableArray<Role> roles)
{
    /// <summary>How many strands may repeat a role, as when an authority certifies two keys.</summary>
    private const int MaxRepeats = 4;

    /// <summary>How many wrong turns one attempt may take.</summary>
    private const int MaxDeadEnds = 500;

    /// <summary>
    /// How many exponents one product may have, unless there are more roles than that. Repeated roles can pile up
    /// products, and the work of unifying those grows with the factorial of their length.
    /// </summary>
    private const int MaxFactors = 6;

    /// <summary>Whether a name that a role is sent, and that is none of its parties, may be one that it has.</summary>
    public bool AllowsSecondNames { get; init; }

    /// <summary>A faithful run in which the role gets to a height, with as few repeated roles as possible.</summary>
    public HonestRun? Reach(Role role, int height) => Enumerable.Range(0, MaxRepeats + 1)
        .Select(repeats => Solve(Start(role, height), repeats, mend: false))
        .FirstOrDefault(run => run is not null);

    /// <summary>
    /// A run for a role that has no faithful one: what does not match whole is matched in parts, or not at all.
    /// </summary>
    public HonestRun Mend(Role role)
    {
        var start = Start(role, role.Length);
        return (Solve(start, repeats: 1, mend: true) ?? start) with { IsFaithful = false };
    }

    /// <summary>The run continued until another role has finished too, keeping most values apart.</summary>
    public HonestRun? Finish(HonestRun run, Role role)
    {
        var onto = run.InstancesOf(role).Select(s => (int?)s).FirstOrDefault();
        var attempts =
            from repeats in Enumerable.Range(Repeats(run), onto is null ? 1 : MaxRepeats)
            from unifier in Unifiers(run, role, role.Length, onto)
            let placed = run with { Skeleton = run.Skeleton.Place(unifier, role, role.Length, onto) }
            orderby repeats, placed.Skeleton.Variables.Count() descending
            select Solve(placed, repeats, mend: !run.IsFaithful);
        return attempts.FirstOrDefault(finished => finished is not null);
    }

    private HonestRun Start(Role role, int height) =>
        new(Preskeleton.Empty.Place(Substitution.Identity, role, height))
        {
            SecondNames = AllowsSecondNames ? [.. roles.SelectMany(SecondNames)] : [],
        };

    private IEnumerable<(Role, Variable)> SecondNames(Role role) =>
        from name in role.ReceivedNames()
        where !roles.Any(other => role.OwnerOf(other) == name)
        select (role, name);

    private static int Repeats(HonestRun run) =>
        run.Skeleton.Strands.Length - run.Skeleton.Strands.DistinctBy(strand => strand.Role).Count();

    private static List<Substitution> Unifiers(HonestRun run, Role role, int length, int? onto) => onto is { } s
        ? run.Skeleton.Strands[s].Overlay(role, length, Substitution.Identity).ToList()
        : [Substitution.Identity];

    private static IEnumerable<Term> KnownParts(RoleEvent sent) =>
        sent.Message.Components().Where(component => !component.IsIndeterminate);

    private bool HasLongProduct(Preskeleton run) => run.Strands.Where(strand => strand.Role.HasEquations)
        .SelectMany(strand => strand.Trace).SelectMany(message => message.All())
        .Any(part => part is Product product && product.Factors.Length > Math.Max(MaxFactors, roles.Length));

    private HonestRun? Solve(HonestRun start, int repeats, bool mend)
    {
        var choices = new Stack<IEnumerator<HonestRun>>([new List<HonestRun> { start }.GetEnumerator()]);
        for (var deadEnds = 0; choices.Count > 0 && deadEnds < MaxDeadEnds;)
        {
            if (!choices.Peek().MoveNext())
            {
                choices.Pop().Dispose();
                deadEnds++;
                continue;
            }

            var run = choices.Peek().Current;
            var open = run.Skeleton.Nodes
                .Where(node => !run.Skeleton.IsOutbound(node) && !run.Deliveries.ContainsKey(node))
                .ToList();
            if (open.Count > 0)
            {
                var earliest = open.MinBy(node => run.Skeleton.Order.PredecessorCount(run.Skeleton.NumberOf(node)));
                choices.Push(Deliveries(run, earliest, repeats, mend).GetEnumerator());
            }
            else if ((Namesakes.LinkOwners(run) ?? (mend ? run : null)) is { } linked)
            {
                return linked;
            }
        }

        return null;
    }

    private IEnumerable<HonestRun> Deliveries(HonestRun run, Node reception, int repeats, bool mend)
    {
        var strand = run.Skeleton.Strands[reception.Strand];
        var step = strand.Role.Events[reception.Index];
        var unsent = run with { Deliveries = run.Deliveries.Add(reception, null) };
        var delivered = Senders(run, reception, strand.Role.Terms[reception.Index], repeats, sent => [sent.Term])
            .Select(found => found.Run with { Deliveries = run.Deliveries.Add(reception, found.Sender) });
        if (step.IsState && !run.Skeleton.Assumes(AssumptionKind.GenSt, strand.EventAt(reception.Index).Message))
        {
            // A role that loads whatever is there is about to overwrite it, and needs nobody to have stored it.
            return step.Message.IsIndeterminate ? delivered.Prepend(unsent) : delivered.Append(unsent);
        }

        return mend ? delivered.Concat(InParts(unsent, reception, repeats)) : delivered;
    }

    private IEnumerable<HonestRun> InParts(HonestRun run, Node reception, int repeats)
    {
        var message = run.Skeleton.Strands[reception.Strand].Role.Events[reception.Index].Message;
        foreach (var part in message.Components().Where(part => part.IsCiphertext || part.IsDigest))
        {
            var supplied = Senders(run, reception, part, repeats, KnownParts).Select(found => found.Run);
            run = supplied.FirstOrDefault() ?? run with { IsBroken = true };
        }

        yield return run;
    }

    /// <summary>
    /// The ways in which a strand can send a term that the receiving role expects: strands of the run first, then new
    /// ones.
    /// </summary>
    private IEnumerable<(HonestRun Run, Node Sender)> Senders(
        HonestRun run, Node reception, Term expected, int repeats, Func<RoleEvent, IEnumerable<Term>> offers)
    {
        var wanted = run.Skeleton.Strands[reception.Strand].ValueOf(expected);
        return
            from send in Transmissions(run, reception, repeats)
            let height = send.Sender.Index + 1
            from offer in offers(send.Role.Events[send.Sender.Index])
            where Unification.MayUnify(offer, wanted)
            from overlay in Unifiers(run, send.Role, height, send.Onto)
            from unifier in Unification.Unify(offer, wanted, overlay).ToList()
            let placed = run.Skeleton.Place(unifier, send.Role, height, send.Onto)
            let next = run with { Skeleton = placed.Precede(send.Sender, reception) }
            where next.IsSensible && !HasLongProduct(placed)
            select (next, send.Sender);
    }

    /// <summary>The transmissions that could feed a reception, with those that nobody has received yet first.</summary>
    private IEnumerable<(Role Role, int? Onto, Node Sender)> Transmissions(HonestRun run, Node reception, int repeats)
    {
        var strands = run.Skeleton.Strands;
        var receiver = strands[reception.Strand].Role;
        var isState = receiver.Events[reception.Index].IsState;
        var mayRepeat = Repeats(run) < repeats;
        var known = strands.Select((strand, s) => (strand.Role, Onto: (int?)s));
        var added = roles
            .Where(role => mayRepeat || !run.InstancesOf(role).Any())
            .OrderBy(role => run.InstancesOf(role).Any())
            .Select(role => (Role: role, Onto: (int?)null));
        var receivers = run.Deliveries
            .Where(delivery => delivery.Value is not null)
            .ToLookup(delivery => delivery.Value!.Value, delivery => delivery.Key.Strand);
        return
            from candidate in known.Concat(added)
            let isOtherRole = roles.Length == 1 || !ReferenceEquals(candidate.Role, receiver)
            where isState || (candidate.Onto != reception.Strand && isOtherRole)
            from index in Enumerable.Range(0, candidate.Role.Length)
            let step = candidate.Role.Events[index]
            let sender = new Node(candidate.Onto ?? strands.Length, index)
            where step.IsOutbound && step.IsState == isState
            where isState || !receivers[sender].Contains(reception.Strand)
            orderby receivers.Contains(sender)
            select (candidate.Role, candidate.Onto, sender);
    }
}
