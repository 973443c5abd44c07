using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// Turns the results of one model of a report back into objects. Every attack passes the checker again.
/// </summary>
internal sealed class ResultReader
{
    private const string OtherDetails = "the details of its attack's skeleton differ from the attack's claim";

    private readonly ModelData _model;
    private readonly string _path;
    private readonly Protocol _protocol;

    /// <summary>The model as release 0.1 read it, if that release decided its goals.</summary>
    private readonly Protocol? _asItWasRead;

    /// <exception cref="ModelException">The model's text is not what the report says that it is.</exception>
    public ResultReader(ModelData model, string path)
    {
        (_model, _path) = (model, path);
        var read = ReadModel(model.Text);
        if (read.Choices != model.Choices)
        {
            throw Rejected("its text has other choices");
        }

        var isOld = FirstRelease.Decided(model);
        var meant = isOld ? FirstRelease.AsMeant(read, model.Source) : read;
        _protocol = new Protocol(meant with { Source = model.Source });
        _asItWasRead = isOld ? new Protocol(FirstRelease.AsItWasRead(read)) : null;
    }

    /// <summary>The assumptions, and the reason and story of an attack, follow from what was checked.</summary>
    /// <exception cref="ModelException">The result does not fit the model.</exception>
    public GoalResult Read(ResultData stored)
    {
        var goal = GoalOf(stored, _protocol);
        if (stored.Attack is not { } written)
        {
            return Unchecked(goal, stored, [.. stored.Caveats.Select(Read), .. OldProof(stored)]);
        }

        if (_asItWasRead is null)
        {
            return Checked(Recheck(goal, written), stored);
        }

        var now = Attempt(() => Check(goal, written));
        if (now is not null && FirstRelease.Shows(written.Skeleton, SkeletonData.Of(now.Skeleton)))
        {
            return Checked(now, stored);
        }

        // What did not pass under the old reading either was changed after it was written.
        var then = Check(GoalOf(stored, _asItWasRead), written);
        if (!FirstRelease.Shows(written.Skeleton, SkeletonData.Of(then.Skeleton)))
        {
            throw Rejected(OtherDetails);
        }

        return now is not null
            ? Checked(now, stored)
            : Unchecked(goal, stored with { Explanation = [.. written.Account()] }, [FirstRelease.OldAttack]);
    }

    private static Execution? Attempt(Func<Execution> check)
    {
        try
        {
            return check();
        }
        catch (ModelException)
        {
            return null;
        }
    }

    private static Goal GoalOf(ResultData stored, Protocol protocol)
    {
        var sentence = FormulaParser.ParseGoal(protocol.Definition, stored.If, stored.Then);
        var definition = new GoalDefinition(stored.Name, sentence, stored.Expected, stored.Source);
        return new Goal(protocol, definition with { Accepted = [.. stored.Accepted] });
    }

    private static Execution Check(Goal goal, ExecutionData stored)
    {
        var steps = stored.Steps.Select(step =>
            new SavedStep(step.Number, step.Actor, step.Action, step.Message, step.Strand, step.Uses));
        var claim = FormulaParser.ParseDescription(goal.Protocol.Definition, stored.Skeleton.Claim);
        return SavedAttack.Check(goal, claim, [.. steps]);
    }

    private static Execution Recheck(Goal goal, ExecutionData stored)
    {
        var attack = Check(goal, stored);
        var (claimed, shown) = (SkeletonData.Of(attack.Skeleton), stored.Skeleton);
        var isAsShown = JsonText.Write(claimed with { Claim = shown.Claim }) == JsonText.Write(shown);
        return isAsShown ? attack : throw Rejected(OtherDetails);
    }

    private static ModelException Rejected(string fault) => new("ReportRejected", fault, null);

    private GoalResult Checked(Execution attack, ResultData stored) =>
        new(attack) { Limits = stored.Limits, Rules = [.. stored.Rules], Stored = Origin(stored) };

    private GoalResult Unchecked(Goal goal, ResultData stored, ValueCollection<Caveat> caveats) =>
        new(goal, new ReportedGrounds(stored, caveats))
        {
            Limits = stored.Limits,
            Rules = [.. stored.Rules],
            Stored = Origin(stored),
        };

    private StoredResult Origin(ResultData stored) =>
        new(_model, stored.Search, [.. stored.Caveats.Select(caveat => caveat.Model)]);

    private IEnumerable<Caveat> OldProof(ResultData stored)
    {
        var isOldProof = _asItWasRead is not null && stored.Verdict is Verdict.Achieved or Verdict.Vacuous;
        var saysSo = stored.Caveats.Any(caveat => caveat.Code == FirstRelease.OldProof.Code);
        return isOldProof && !saysSo ? [FirstRelease.OldProof] : [];
    }

    private Caveat Read(CaveatData stored)
    {
        if (stored is not { Attack: { } attack, Model: { } text })
        {
            return new Caveat(stored.Code, stored.Message);
        }

        return new Protocol(ReadModel(text)).Goals is [var goal]
            ? new Caveat(stored.Code, stored.Message, Recheck(goal, attack))
            : throw Rejected($"the model of its caveat {stored.Code} does not have one goal");
    }

    private ProtocolDefinition ReadModel(string text) =>
        YamlReader.Read(text, _path).Protocols is [var definition] && definition.Name == _model.Protocol
            ? definition
            : throw Rejected("its text has another name");
}
