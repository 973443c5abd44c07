using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>Tells the steps of a checked execution, each as a sentence without its full stop.</summary>
internal sealed class Narration(CheckedRun run, Theory theory, Cast cast)
{
    private readonly Preskeleton _skeleton = run.Skeleton;

    public string Tell(Step step)
    {
        var message = cast.Text(step.Message);
        return step.Action switch
        {
            StepAction.Send when IsLeak(step) => $"The secret {message} is revealed to the adversary",
            StepAction.Send => $"{Actor(step)} sends {message}{Route(step)}",
            StepAction.Receive => $"{Actor(step)} receives {message}{Route(step)}{Provenance(step)}",
            StepAction.Store => $"{Actor(step)} stores {message} at {Channel(step)}",
            StepAction.Load => $"{Actor(step)} loads {message} from {Channel(step)}, {Storage(step)}",
            StepAction.Learn => $"The adversary now knows {message}",
            StepAction.MakeUp => $"The adversary {MakeUp(step.Message)}",
            StepAction.Pair => $"The adversary puts together {message}",
            StepAction.Split => $"The adversary takes {message} out of {From(step)}",
            StepAction.Encrypt when IsSignature(step.Message) =>
                $"The adversary signs {From(step)} with {Key(step)}, making {message}",
            StepAction.Encrypt => $"The adversary encrypts {From(step)} with {Key(step)}, making {message}",
            StepAction.Decrypt when IsSignature(Input(step).Message) =>
                $"The adversary opens the signature of {From(step)} with {Key(step)}, and reads {message}",
            StepAction.Decrypt => $"The adversary decrypts {From(step)} with {Key(step)}, and reads {message}",
            StepAction.Hash => $"The adversary hashes {From(step)}, making {message}",
            StepAction.Raise => $"The adversary raises {Base(step)} to {Key(step)}, making {message}",
            StepAction.Multiply => $"The adversary computes the exponent {message}",
        };
    }

    /// <summary>Whether a value is a key that is neither public nor the adversary's own invention.</summary>
    public bool IsLongTermSecret(Term value)
    {
        var isOfNames = value.Kind is TermKind.LongTermKey or TermKind.SharedKey
            || value is { Kind: TermKind.Inverse, Left.Kind: TermKind.PublicKey };
        var isKey = value.Sort == Sorts.SymmetricKey || value.Sort.Kind == SortKind.AsymmetricKey;

        // A key that no message carries was not chosen during the execution: the runs that use it had it before.
        return isOfNames || (isKey && !Derivations.IsPublic(value) && !_skeleton.Nodes.Any(CarriesEitherHalf));

        bool CarriesEitherHalf(Node node) =>
            _skeleton[node].Carries(value) || _skeleton[node].Carries(Terms.Inverse(value));
    }

    private static bool IsSignature(Term encryption) =>
        encryption.Right is { Kind: TermKind.Inverse, Left.Symbol: Terms.SignatureLabel };

    private static string From(Step step) => $"step {step.Premises[0] + 1}";

    private Step Input(Step step) => run.Steps[step.Premises[0]];

    /// <summary>The key or exponent that a step uses.</summary>
    private string Key(Step step) => cast.Text(run.Steps[step.Premises[^1]].Message);

    private string Base(Step step) => Input(step).Message == Terms.Generator ? "g" : cast.Text(Input(step).Message);

    private string Actor(Step step) => cast.Actor(step.Node!.Value.Strand);

    private bool IsLeak(Step step) => theory.Revealers.Contains(_skeleton.Strands[step.Node!.Value.Strand].Role);

    private Term? Channel(Step step) => _skeleton.EventAt(step.Node!.Value).Channel;

    private string Route(Step step) => Channel(step) is { } channel ? $" over {channel}" : "";

    private string Provenance(Step reception)
    {
        if (Input(reception).Node is null)
        {
            return " from the adversary";
        }

        var receptions = run.Steps.Where(step => step.Action == StepAction.Receive);
        var isFirst = receptions.First(step => step.Premises[0] == reception.Premises[0]).Node == reception.Node;
        return isFirst ? $", as sent in {From(reception)}" : $", replayed from {From(reception)}";
    }

    private string Storage(Step load) => Input(load).Action == StepAction.Store
        ? $"as stored in {From(load)}"
        : "a value that no run here stored and that nothing rules out";

    private string MakeUp(Term value) => cast.Text(value) switch
    {
        _ when value == Terms.Generator => "knows the generator g, which is public",
        var text when Derivations.IsPublic(value) => $"knows {text}, which is public",
        var text when IsLongTermSecret(value) => $"holds {text}, which is not assumed uncompromised",
        var text when Derivations.IsGuess(_skeleton, value) => $"guesses {text}, which is not assumed fresh",
        var text => $"makes up {text}",
    };
}
