using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>The conditions on a role without which the search is not complete.</summary>
internal static class RoleCheck
{
    public static IEnumerable<Finding> Errors(Role role)
    {
        if (role.Length == 0)
        {
            return [Error("EmptyTrace", $"{role} has no events. Give it at least one send or recv.", role.Source)];
        }

        var written = role.Assumptions.Take(role.Definition.Assumptions.Length);
        return role.Events
            .SelectMany((step, index) => EventErrors(role, step, index))
            .Concat(written.SelectMany(assumption => AssumptionErrors(role, assumption)));
    }

    /// <summary>Why an assumption of this kind cannot be made about the term, or null if it can.</summary>
    public static string? Objection(AssumptionKind kind, Term term) => kind switch
    {
        <= AssumptionKind.Ugen when !term.IsAtom =>
            $"{kind} applies to atoms, such as keys and nonces, and {term} is not one. "
            + "State it of the atoms inside, or give the variable an atomic sort.",
        AssumptionKind.Auth or AssumptionKind.Conf when term.Sort.Kind != SortKind.Channel =>
            $"{kind} applies to channels, and {term} is not one. Declare it with sort chan.",
        _ => null,
    };

    private static IEnumerable<Finding> EventErrors(Role role, RoleEvent step, int index)
    {
        var source = step.Source ?? role.Source;
        if (step.IsState && step.Channel?.Sort.Kind != SortKind.Location)
        {
            yield return Error("BadChannel", "A load or store needs a variable of sort locn.", source);
        }

        if (!step.IsState && step.Channel is { Sort.Kind: not SortKind.Channel })
        {
            yield return Error("BadChannel", "A channel must be a variable of sort chan.", source);
        }

        foreach (var variable in step.Message.Variables())
        {
            var isFirst = role.FirstUse(variable) == index + 1;
            if (!variable.Sort.IsMessage)
            {
                yield return Error(
                    "NotAMessage",
                    $"'{variable}' has sort {variable.Sort}, so it cannot be part of a message. "
                        + "Send a name or a text in its place.",
                    source);
            }
            else if (isFirst && variable.IsIndeterminate && (step.IsOutbound || !IsAcquired(role, variable)))
            {
                yield return Error(
                    "UnreceivedMessage",
                    $"'{variable}' has sort mesg, so {role} must first receive it, outside any key or hash. "
                        + "Receive it earlier, or give it an atomic sort such as text.",
                    source);
            }
            else if (isFirst && variable.Sort.Kind == SortKind.Exponent && step.IsOutbound)
            {
                yield return Error(
                    "UnreceivedExponent",
                    role.Definition.ElementOf(variable) is { } element
                        ? $"'{element.Name}' has sort base, so {role} must first receive it. "
                            + "Write an element that it picks as g^x, with x of sort rndx."
                        : $"'{variable}' has sort expt, so {role} must first receive it. "
                            + "Declare an exponent that it picks as rndx.",
                    source);
            }
        }

        var sent = step.IsOutbound ? step.Message.Ingredients() : [];
        if (sent.Find(part => part.Sort.Kind == SortKind.Exponent) is { } exponent)
        {
            yield return Error(
                "ExponentSent",
                $"{role} sends the exponent {exponent} itself. "
                    + $"Only a single rndx can be sent outside a power: send g^({exponent}), or an rndx variable.",
                source);
        }
    }

    /// <summary>
    /// Whether the first event that carries a variable receives it. Before that it may be checked under a hash.
    /// </summary>
    private static bool IsAcquired(Role role, Variable variable) =>
        role.Events.FirstOrDefault(step => step.Message.Carries(variable)) is { IsOutbound: false };

    private static IEnumerable<Finding> AssumptionErrors(Role role, RoleAssumption assumption)
    {
        var (kind, term, _, source) = assumption;
        source ??= role.Source;
        if (Objection(kind, term) is { } objection)
        {
            yield return Error("BadAssumption", objection, source);
        }
        else if (kind is AssumptionKind.Unq or AssumptionKind.Ugen && WhyNoOrigin(role, assumption) is { } fault)
        {
            yield return Error(
                "NotOriginated",
                $"{term} cannot be fresh in {role}, which {fault}. Declare it fresh in the role that first sends it.",
                source);
        }
        else if (kind == AssumptionKind.Non && Origination.FirstUse(kind, term, role.Terms.AsSpan()) is >= 0 and var at)
        {
            yield return Error(
                "UncompromisedButSent",
                $"{term} is assumed uncompromised, but message {at + 1} of {role} contains it. "
                    + "Use it only as a key, or drop the assumption.",
                source);
        }
    }

    /// <summary>What a role does with a fresh value instead of originating it; null if it originates it.</summary>
    private static string? WhyNoOrigin(Role role, RoleAssumption fresh)
    {
        var (kind, term, height, _) = fresh;
        if (height > 0)
        {
            return role.Events[height - 1].IsOutbound ? null : $"receives it first, at height {height}";
        }

        var isOnlyUsed = kind == AssumptionKind.Unq && role.FirstUse(term) <= role.Length;
        return isOnlyUsed ? "never sends it outside a key, hash or exponent" : "never sends it";
    }

    private static Finding Error(string code, string message, Source? source) =>
        new(Severity.Error, code, message, source);
}
