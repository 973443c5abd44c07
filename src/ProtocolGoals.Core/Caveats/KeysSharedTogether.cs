using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The goal of unknown key share is about two runs that have all their named keys in common, so one key that binds the
/// parties excuses the others. It is tried again with each key alone, but for those that go into another.
/// </summary>
internal static class KeysSharedTogether
{
    public const string Code = "KeysSharedTogether";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var isAsked = held.IsGuarantee && held.Kind == GoalKind.UnknownKeyShare;
        if (!isAsked || held.Runs.ToList() is not [var own, var other])
        {
            return [];
        }

        var shared = own.Arguments
            .Where(key => key.Parameter.Term is not Variable { IsIndeterminate: false })
            .Where(key => other.Arguments.Any(argument => argument.Value == key.Value))
            .ToList();
        var final = shared.FindAll(key => !shared.Exists(outer => GoesInto(key.Parameter.Term, outer.Parameter.Term)));
        return final.Count < 2 ? [] : final.Select(Alone);

        Doubt Alone(RoleArgument key)
        {
            var dropped = shared.Where(argument => argument != key).Select(argument => argument.Value).ToList();
            var loose = other with { Arguments = other.Arguments.RemoveAll(given => dropped.Contains(given.Value)) };
            var goal = held.Goal.Sentence;
            var sentence = goal with { Hypothesis = new Claim(goal.Hypothesis.Atoms.Replace(other, loose)) };
            var wider = WiderReading.Alone(held.Goal).WithSentence(sentence);
            return new Doubt(new Premise.OtherKeysAreShared(key.Parameter.Name), wider.OnlyGoal());
        }
    }

    private static bool GoesInto(Term key, Term outer) => key != outer && outer.All().Contains(key);
}
