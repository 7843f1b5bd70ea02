namespace GreenVrp.Faults.Tests;

public sealed class SharedHubTests(ITestOutputHelper log) : FaultRig(log)
{
    const string PartWritten = "PUT .*/round-.*-part-";

    [SkippableFact]
    public async Task Kill_OneOfTwoHostsOnOnePlan_TheOtherCompletesIt()
    {
        IsLong();
        string problem = Inputs.Problem(orders: 60, depots: 2);
        ServingHost first = await ServeAsync(recoverySeconds: 10), second = await ServeAsync(recoverySeconds: 10);
        await second.Api.SubmitAsync(problem, "iterations=60000&threads=6");
        await Eventually.GetAsync(() => Task.FromResult(first.Tap.HasSeen(PartWritten) && second.Tap.HasSeen(PartWritten)), both => both);

        // The first host also holds the orchestrator's partition.
        await first.Tap.HoldAsync(PartWritten);
        await first.Process.KillAsync();

        await AssertOnePlanAsync(second.Api, problem);
    }
}
