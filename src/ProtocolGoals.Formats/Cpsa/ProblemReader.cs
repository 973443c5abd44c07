using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads a <c>defskeleton</c> or a <c>defgoal</c> into its model. A sentence with errors is left out alone.
/// </summary>
internal sealed class ProblemReader(CpsaModel model, Diagnostics diagnostics)
{
    public void Read(SList form)
    {
        var items = form.Items[2..];
        if (form.Head == "defgoal")
        {
            ReadGoals(form, items);
            return;
        }

        diagnostics.Attempt(() => ReadSkeleton(form, items));
        diagnostics.AttemptEach(
            items.Where(item => item.Head is "goal" or "goals").SelectMany(goals => ((SList)goals).Arguments),
            sentence => ReadGoal(sentence, sentence.Source, []));
    }

    private void ReadSkeleton(SList form, ImmutableArray<SExpression> items)
    {
        if (SkeletonReader.Read(form, model.Vocabulary, diagnostics) is { } claim)
        {
            var unnamed = new PointOfView(ProblemNames.Of(claim), claim, form.Source);
            var view = Declarations.Extensions(items).Aggregate(unnamed, ExtensionNotes.Apply);
            model.Views.Add(view with { Name = model.Names.Take(view.Name) });
        }
    }

    private void ReadGoals(SList form, ImmutableArray<SExpression> items)
    {
        if (items.IsEmpty)
        {
            throw form.Expected("(defgoal PROTOCOL (forall …) …)");
        }

        var notes = items[1..].Where(item => item.Head != "forall").ToList();
        var extensions = Declarations.Extensions(notes).ToList();
        diagnostics.AttemptEach(
            items.Except(notes),
            sentence => ReadGoal(sentence, sentence == items[0] ? form.Source : sentence.Source, extensions));
        diagnostics.AttemptEach(
            notes,
            note => Declarations.PassOver(Declarations.Entry(note), ["forall"], "a goal", diagnostics));
    }

    private void ReadGoal(SExpression form, Source? source, List<SList> extensions)
    {
        if (SentenceReader.ReadGoal(form, model.Vocabulary, diagnostics) is { } sentence)
        {
            var unnamed = new GoalDefinition(ProblemNames.Of(sentence), sentence, Source: source);
            var goal = extensions.Aggregate(unnamed, ExtensionNotes.Apply);
            model.Goals.Add(goal.WrittenAs(model.Names.Take(goal.Name)));
        }
    }
}
