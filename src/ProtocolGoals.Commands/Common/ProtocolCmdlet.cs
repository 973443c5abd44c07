using ProtocolGoals.Algebra;

namespace ProtocolGoals.Commands;

/// <summary>
/// The base of every cmdlet. Bad input becomes an error record that does not stop the pipeline, and Ctrl+C cancels
/// <see cref="Cancellation"/>.
/// </summary>
public abstract class ProtocolCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    /// <summary>Cancelled by Ctrl+C, and when the pipeline ends for any other reason.</summary>
    private protected CancellationToken Cancellation => _stop.Token;

    private bool StopsAtFirstError
    {
        get
        {
            var isGiven = MyInvocation.BoundParameters.TryGetValue("ErrorAction", out var given);
            var action = isGiven ? given : GetVariableValue("ErrorActionPreference");
            return nameof(ActionPreference.Stop).Equals(action?.ToString(), StringComparison.OrdinalIgnoreCase);
        }
    }

    public void Dispose()
    {
        _stop.Cancel();
        Finish();
        GC.SuppressFinalize(this);
    }

    protected sealed override void ProcessRecord() => Attempt(Process);

    protected sealed override void EndProcessing() => Attempt(End);

    protected sealed override void StopProcessing() => _stop.Cancel();

    /// <summary>Handles one object of the pipeline.</summary>
    private protected abstract void Process();

    /// <summary>Runs after the last object of the pipeline.</summary>
    private protected virtual void End()
    {
    }

    /// <summary>Runs when the pipeline is over, however it ended. It cannot write.</summary>
    private protected virtual void Finish()
    {
    }

    /// <summary>
    /// Does one piece of work. If its input is bad, writes the errors and returns false, so that the next piece can go
    /// on.
    /// </summary>
    internal bool Attempt(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (ModelException exception)
        {
            Report(exception.Findings);
        }
        catch (UsageException exception)
        {
            Report(exception.ToRecord());
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var category = exception is IOException ? ErrorCategory.OpenError : ErrorCategory.PermissionDenied;
            Report(new ErrorRecord(exception, "FileAccess", category, null));
        }
        catch (Exception exception) when (exception is InternalErrorException or TermOverflowException)
        {
            // That costs one answer, and not the others.
            Report(new ErrorRecord(exception, "InternalError", ErrorCategory.InvalidResult, null));
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }

        return false;
    }

    /// <summary>Writes the errors of a model. A caller that stops at the first error gets them all in one.</summary>
    internal void Report(IReadOnlyList<Finding> errors)
    {
        foreach (var findings in errors.Chunk(StopsAtFirstError ? Math.Max(errors.Count, 1) : 1))
        {
            var first = findings[0];
            Report(new ErrorRecord(new ModelException(findings), first.Code, ErrorCategory.InvalidData, first));
        }
    }

    /// <summary>Writes an error, and lets the audits in this pipeline know that their input has a gap.</summary>
    private protected virtual void Report(ErrorRecord error)
    {
        InputGaps.Announce(error);
        WriteError(error);
    }

    private protected void WriteAll<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            WriteObject(item);
        }
    }

    internal void Warn(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            WriteWarning(finding.ToString());
        }
    }
}
