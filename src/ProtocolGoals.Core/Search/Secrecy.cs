using System.Collections.Concurrent;
using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Facts about secrecy that a search proves once and uses in every branch. To ask whether a new listener can hear a
/// term, it searches briefly from just that listener and the strands on which the term's fresh atoms originate. That
/// skeleton maps into the whole, so if it is dead then so is the whole, and dropping the member loses no shape.
/// </summary>
internal sealed class Secrecy
{
    private const int MaxDepth = 3;
    private const int MaxSteps = 40;
    private const int MaxRemembered = 20_000;

    private readonly ConcurrentDictionary<Question, IReadOnlyList<string>?> _proofs =
        new(concurrencyLevel: 1, capacity: 31);
    private int _count;

    /// <summary>
    /// The rules behind a proof that the last strand, a listener, never hears its term; null if none was found.
    /// </summary>
    public IReadOnlyList<string>? Refute(Preskeleton skeleton, SearchContext context)
    {
        if (context.LemmaDepth >= MaxDepth)
        {
            return null;
        }

        var knowledge = new Adversary(skeleton);
        var listener = skeleton.Strands.Length - 1;
        knowledge.AdvanceTo(new Node(listener, 0));
        foreach (var part in Parts(skeleton.Strands[listener].Values[0]!))
        {
            if (!knowledge.CanBuild(part) && Prove(Isolate(skeleton, part, context.Theory.Roles), context) is { } rules)
            {
                return rules;
            }
        }

        return null;
    }

    private static IEnumerable<Term> Parts(Term term) =>
        term.Kind == TermKind.Pair ? Parts(term.Left).Concat(Parts(term.Right)) : [term];

    /// <summary>
    /// The listener, hearing just this term, with the origins of its atoms and all leaks. Variables are numbered as
    /// they occur.
    /// </summary>
    private static Preskeleton Isolate(Preskeleton skeleton, Term term, ImmutableArray<Role> roles)
    {
        var lengths = NeededLengths(skeleton, term, roles);
        var listener = new Strand(Role.Disclosure, Role.Disclosure.Length, [term]);
        var whole = skeleton with { Strands = [.. skeleton.Strands[..^1], listener], Marks = Marks.None };
        var part = whole.Truncate(strand => lengths[strand]);
        var assumptions = Array.FindAll(part.Assumptions, assumption => assumption.Term.Variables().All(part.Uses));
        return WithVariablesInOrder(part with { Assumptions = assumptions, Order = WithListenerFirst(part) });
    }

    private static int[] NeededLengths(Preskeleton skeleton, Term term, ImmutableArray<Role> roles)
    {
        // A search can add any run again, but no leak.
        var lengths = Array.ConvertAll(skeleton.Strands, strand => strand.Role.IsRevealer ? strand.Length : 0);
        lengths[^1] = Role.Disclosure.Length;
        foreach (var (_, atom, pinned) in skeleton.Assumptions)
        {
            if (pinned is { } origin && term.Mentions(atom.Kind == TermKind.Inverse ? atom.Left : atom))
            {
                var length = SoundLength(skeleton.Strands[origin.Strand], origin.Index + 1, roles);
                lengths[origin.Strand] = Math.Max(lengths[origin.Strand], length);
            }
        }

        return lengths;
    }

    /// <summary>
    /// A strand that is cut before the event which shows a given value would be sure of that value, though the run that
    /// it stands for may be a look-alike with another. Such a strand stays whole.
    /// </summary>
    private static int SoundLength(Strand strand, int length, ImmutableArray<Role> roles)
    {
        var role = strand.Role;
        var becomesSure = role.Given.Any(given => !strand.IsSureOf(given) && role.FirstUse(given) > length);
        return becomesSure && (role.HasOtherReadings || roles.Any(IsAlike)) ? strand.Length : length;

        bool IsAlike(Role other) =>
            !ReferenceEquals(other, role)
            && other.Length >= strand.Length
            && other.HasOwnerOf(role)
            && strand.RunsLike(other, strand.Length);
    }

    // The adversary may have one term sooner than the rest of what the listener heard, so nothing need come before it.
    private static Order WithListenerFirst(Preskeleton skeleton)
    {
        var hears = skeleton.NumberOf(new Node(skeleton.Strands.Length - 1, 0));
        var repeats = hears + 1;
        var order = new Order.Builder(skeleton.Order);
        for (var node = 0; node < hears; node++)
        {
            order.Remove(node, hears);
            order.Remove(node, repeats);
        }

        return order.Build();
    }

    private static Preskeleton WithVariablesInOrder(Preskeleton skeleton)
    {
        var variables = skeleton.Variables.ToList();
        var renaming = new Term?[skeleton.NextId];
        for (var v = 0; v < variables.Count; v++)
        {
            renaming[variables[v].Id] = variables[v].WithId(v);
        }

        return skeleton.MapTerms(Binding.Of(renaming).Apply) with { NextId = variables.Count };
    }

    // The answer is a function of the question alone, so it does not matter which thread asks first.
    private IReadOnlyList<string>? Prove(Preskeleton skeleton, SearchContext context)
    {
        var question = new Question(skeleton, context.LemmaDepth);
        if (_proofs.TryGetValue(question, out var known))
        {
            return known;
        }

        var result = SearchForExecution(skeleton, context);
        if (Interlocked.Increment(ref _count) % MaxRemembered == 0)
        {
            _proofs.Clear();
        }

        // A search that finds an execution ends there, and is not complete.
        var isProof = result.IsComplete && !result.LeftOutExecutions;
        return _proofs[question] = isProof ? result.RulesUsed : null;
    }

    private static SearchResult SearchForExecution(Preskeleton skeleton, SearchContext context)
    {
        var start = Homomorphism.Mark(skeleton, context.Request.KeepsReadings);
        var request = new SearchRequest(context.Theory, start, context.Limits with { MaxSteps = MaxSteps })
        {
            IsSettled = _ => false,
            KeepsReadings = context.Request.KeepsReadings,
            Prunings = context.Request.Prunings,
            Thresholds = context.Request.Thresholds,
            Cancellation = context.Cancellation,
        };
        var lemma = context with
        {
            Request = request,
            Start = start,
            LemmaDepth = context.LemmaDepth + 1,
            UsesCpsaOrder = false,
            IsExact = true,
        };
        return Frontier.Explore(lemma, [start]);
    }

    /// <summary>Two questions are equal only if their skeletons are the same in every part.</summary>
    private sealed record Question(Preskeleton Skeleton, int Depth)
    {
        public bool Equals(Question? other) =>
            other is not null
            && Depth == other.Depth
            && Skeleton.Offsets.AsSpan().SequenceEqual(other.Skeleton.Offsets)
            && Skeleton.Strands.Zip(other.Skeleton.Strands, AreSame).All(isSame => isSame)
            && Skeleton.Assumptions.SequenceEqual(other.Skeleton.Assumptions)
            && Skeleton.Order.IsSameAs(other.Skeleton.Order);

        public override int GetHashCode() => Skeleton.Strands
            .SelectMany(strand => strand.Values)
            .Concat(Skeleton.Assumptions.Select(assumption => assumption.Term))
            .Aggregate(Depth, (hash, term) => Hashing.Mix(hash, term?.Hash ?? 0));

        private static bool AreSame(Strand one, Strand other) =>
            ReferenceEquals(one.Role, other.Role) && Enumerable.SequenceEqual(one.Values, other.Values);
    }
}
