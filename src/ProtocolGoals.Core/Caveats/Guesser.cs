using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>The ways in which the adversary may come by a verifier of a secret. Each gives one, or null.</summary>
/// <param name="holder">A strand of the honest run.</param>
/// <param name="secret">A term over the variables of that strand's role.</param>
internal sealed class Guesser(GuardedRun run, Strand holder, Term secret)
{
    private const int MostSteps = 200;

    private readonly Term _value = holder.ValueOf(secret);

    public Role Role => holder.Role;

    public Term Secret => secret;

    private IEnumerable<Term> Passwords => run.View.Run.Skeleton.Assumptions.Concat(run.View.Exposure.Borrowed)
        .Where(assumption => assumption.Kind == AssumptionKind.Pnon)
        .Select(assumption => assumption.Term)
        .Where(term => term is Variable { Sort.Kind: SortKind.Atom });

    /// <summary>It listens to an honest run.</summary>
    public Term? Overhear() => Verifiers.In(run.Skeleton, _value, Passwords);

    /// <summary>It is a party to an honest run, and one that does not have the secret.</summary>
    public Term? TakePart()
    {
        var participants = run.View.Run.Participants.ToList();
        var holders = participants.Where(strand => PeerKeys.HasItself(strand, _value)).Select(RoleFacts.Player);
        return participants.Select(RoleFacts.Player).Except(holders).OfType<Term>()
            .Where(party => !_value.Mentions(party))
            .Select(party => Verifiers.In(run.KnownTo(party), _value, Passwords))
            .FirstOrDefault(verifier => verifier is not null);
    }

    /// <summary>It gets the holder to send something, and any role to help, in each way that a search finds.</summary>
    public Term? Elicit(Model model, SearchOptions options)
    {
        var brief = options with { MaxStrands = null, MaxSteps = MostSteps, TimeoutSeconds = null, Progress = null };
        var verifiers =
            from length in Enumerable.Range(1, Role.Length)
            where Role.Events[length - 1].IsOutbound && Role.FirstUse(secret) <= length
            from start in Starts(length)
            let result = ShapeSearch.Run(brief.Request(model, goal: null, start))
            from shape in result.Shapes.Select(Naming.WithDistinctNames)
            let map = Homomorphism.FromMarks(result.Start, shape)
            let others = Passwords.Where(map.Substitution.Covers).Select(map.Apply)
            select Verifiers.In(run.Leaking(shape.WithoutMarks(), map.Apply), map.Apply(_value), others);
        return verifiers.FirstOrDefault(verifier => verifier is not null);
    }

    /// <summary>The holder's run: alone, beside another, and with a listener for all that would test a guess.</summary>
    private IEnumerable<Preskeleton> Starts(int length)
    {
        var blank = Preskeleton.Empty with { NextId = run.View.Run.Skeleton.NextId };
        var alone = Guarded(WithRun(blank, length, isShared: _ => true));
        var listening =
            from wanted in alone.Strands[0].EventAt(length - 1).Message.Ingredients().SelectMany(Tests)
            let hearing = Substitution.Identity.Bind(Role.Listener.Variables[0], Terms.Concatenation([.. wanted]))
            select alone.Place(hearing, Role.Listener, Role.Listener.Length);
        return listening.Prepend(WithRun(alone, length, IsLasting)).Prepend(alone);
    }

    /// <summary>With these terms a guess can make a part again, or open it and find what it knows.</summary>
    private IEnumerable<IEnumerable<Term>> Tests(Term part)
    {
        if (part.IsTransparent || part == _value || !part.Mentions(_value))
        {
            return [];
        }

        var isKeyed = part.IsCiphertext && part.Right.Mentions(_value);
        var opened = (isKeyed ? part.Left.Components() : []).Select(field => Plain(part.Right!).Concat(Plain(field)));
        return opened.Prepend(Plain(part)).Prepend([]).Select(others => others.Prepend(part));
    }

    /// <summary>The largest parts of a term that do not depend on the secret.</summary>
    private IEnumerable<Term> Plain(Term term) =>
        !term.Mentions(_value) ? [term]
        : term.IsAtom || term.Kind == TermKind.Power ? []
        : term.Arguments().SelectMany(Plain);

    /// <summary>Adds a run of the holder's role, which has some of its values in common with the holder.</summary>
    private Preskeleton WithRun(Preskeleton skeleton, int length, Func<Variable, bool> isShared)
    {
        var values = Role.ParametersAt(Math.Min(length, holder.Length))
            .Where(variable => (!variable.IsIndeterminate && isShared(variable)) || secret.Mentions(variable))
            .Aggregate(Substitution.Identity, (known, shared) => known.Bind(shared, holder.ValueOf(shared)));
        return skeleton.Place(values, Role, length);
    }

    /// <summary>A name or key that the role is sent may be the adversary's in the next run.</summary>
    private bool IsLasting(Variable variable) =>
        !run.View.Exposure.IsFresh(holder.ValueOf(variable))
        && (Role.Given.Contains(variable)
            || !variable.Sort.IsMessage
            || Role.StartsWith(variable)
            || Role.LoadsSecret(variable));

    /// <summary>What another party made in the honest run may be anybody's here.</summary>
    private Preskeleton Guarded(Preskeleton alone) => run.Skeleton.Assumptions
        .Where(made => !made.IsHidden && (!made.IsFreshness || alone.OriginOn(0, made.Kind, made.Term) is not null))
        .Select(made => made with { Origin = null })
        .Append(new Assumption(AssumptionKind.Pnon, _value))
        .Aggregate(alone, Refinement.Assume);
}
