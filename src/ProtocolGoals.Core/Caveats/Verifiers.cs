using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Finds what lets the adversary test a guess of a secret with nobody's help: a part of a message that the guess lets
/// it come by in a second way, so that it can compare the two.
/// </summary>
internal static class Verifiers
{
    /// <summary>The adversary guesses all the passwords at once, so one does not hide another.</summary>
    public static Term? In(Preskeleton run, Term secret, IEnumerable<Term> otherPasswords)
    {
        var passwords = otherPasswords.Append(secret).ToList();
        var guarded = run.Assume(new Assumption(AssumptionKind.Pnon, secret));
        var unguessed = run.Assumptions.Where(assumption => !passwords.Contains(assumption.Term));
        var withAllGuessed = In(guarded, run with { Assumptions = [.. unguessed] }, secret);
        if (withAllGuessed is not null && withAllGuessed.Mentions(secret))
        {
            return withAllGuessed;
        }

        var ofOthers = run.Assumptions.Where(assumption => assumption.Term != secret);
        return In(guarded, run with { Assumptions = [.. ofOthers] }, secret);
    }

    private static Term? In(Preskeleton run, Preskeleton guessed, Term secret)
    {
        var (before, after) = (AfterAll(run), AfterAll(guessed));
        if (before.CanBuild(secret))
        {
            return null;
        }

        var sent = run.Nodes.Where(run.IsOutbound).Select(run.EventAt).Where(step => IsPublic(step, run));
        var parts = sent.SelectMany(step => Parts(step.Message)).Distinct().ToList();
        var (seen, revealed) = (new HashSet<Term>(), new List<(Term Part, Term Ciphertext)>());
        parts.ForEach(part => Read(part, null));
        var held = seen.Concat(revealed.Select(found => found.Part)).ToList();
        var rebuilt = seen.FirstOrDefault(part => CanRebuild(part, after, held) && !CanRebuild(part, before, seen));
        return rebuilt
            ?? revealed.Find(found => IsRecognized(found.Part)).Ciphertext
            ?? seen.FirstOrDefault(part => FitsOtherHalf(part) && !CanOpen(part, before));

        // The ciphertext is the outermost one that only the guess opens.
        void Read(Term part, Term? ciphertext)
        {
            if (ciphertext is not null)
            {
                revealed.Add((part, ciphertext));
            }
            else if (!seen.Add(part))
            {
                return;
            }

            if (part.Kind == TermKind.Tuple || CanOpen(part, after))
            {
                var needsGuess = part.IsCiphertext && !CanOpen(part, before);
                Parts(part.Left).ForEach(inner => Read(inner, ciphertext ?? (needsGuess ? part : null)));
            }
        }

        bool IsRecognized(Term part) =>
            part == secret
            || part.Kind == TermKind.Tuple
            || before.CanBuild(part)
            || CanRebuild(part, after, held)
            || HasOtherHalf(part)
            || FitsOtherHalf(part)
            || revealed.Count(found => found.Part == part) > 1;

        // A wrong key does not verify a signature, nor open what was sealed for another.
        bool FitsOtherHalf(Term part) => CanOpen(part, after) && Terms.Inverse(part.Right) != part.Right;

        // Two halves of a key pair can be tried on each other.
        bool HasOtherHalf(Term part) => Terms.Inverse(part) is var other
            && other != part
            && (before.CanBuild(other) || held.Contains(other));
    }

    private static bool IsPublic(RoleEvent step, Preskeleton run) =>
        !step.IsState && (step.Channel is null || !run.Assumes(AssumptionKind.Conf, step.Channel));

    private static List<Term> Parts(Term message) =>
        message.Kind == TermKind.Pair ? [.. Parts(message.Left), .. Parts(message.Right)] : [message];

    private static bool CanOpen(Term part, Adversary adversary) => !part.IsTransparent && adversary.CanOpen(part);

    /// <summary>Whether it can make a part from its arguments, or by raising another group element to it.</summary>
    private static bool CanRebuild(Term part, Adversary adversary, IEnumerable<Term> held)
    {
        var roots = part.Kind == TermKind.Power ? held.Where(other => other.Kind == part.Kind && other != part) : [];
        return CanCompose(part, adversary)
            || roots.Any(root => adversary.CanBuild(Product.Divide(part.Left, root.Left)));
    }

    /// <summary>
    /// Encrypting again what it has just decrypted tests nothing, so a ciphertext that it can open is left out.
    /// </summary>
    private static bool CanCompose(Term part, Adversary adversary) =>
        !part.IsAtom && part.Left is not null && !adversary.CanOpen(part) && part.Arguments().All(adversary.CanBuild);

    /// <summary>What the adversary holds once all has been sent.</summary>
    private static Adversary AfterAll(Preskeleton run)
    {
        var end = new Node(run.Strands.Length, 0);
        var lastNodes = run.Strands.Select((strand, s) => new Node(s, strand.Length - 1));
        var withListener = run.Place(Substitution.Identity, Role.Listener, Role.Listener.Length);
        var knowledge = new Adversary(lastNodes.Aggregate(withListener, (ordered, last) => ordered.Precede(last, end)));
        knowledge.AdvanceTo(end);
        return knowledge;
    }
}
