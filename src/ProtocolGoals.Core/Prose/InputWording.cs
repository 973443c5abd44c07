using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Prose;

/// <summary>What the readers of every format say of things that a model or a goal cannot have.</summary>
internal static class InputWording
{
    public const string OneTimePad = "For a pad that is used once, write enc(message, pad).";

    public const string NoExclusiveOr = "Exclusive-or cannot be modelled: nothing cancels here, so an operator of that "
        + $"name would miss attacks. {OneTimePad}";

    public static string CannotReveal(Term key) =>
        $"Only an atom, such as sk(a) or ltk(a, b), can be revealed, and {key} is not one. "
        + (key is Variable { Sort.IsExponent: true }
            ? "A role that is sent its power takes it for any exponent, so add a predicate of the role that picks it."
            : "To leak a derived key, let the role that holds it send it as its last event.");

    /// <summary>A fault of a formula, with the command that can take the formula as it is, if there is one.</summary>
    public static Finding WithAdvice(Finding fault)
    {
        const string Advice = "Say it with role predicates, or evaluate it in one skeleton with Test-Skeleton.";
        var isExtended = fault.Code == WellFormedness.ExtendedLanguage;
        return isExtended ? fault with { Message = $"{fault.Message} {Advice}" } : fault;
    }
}
