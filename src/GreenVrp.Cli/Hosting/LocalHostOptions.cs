using System.Net;
using Microsoft.Extensions.DependencyInjection;

namespace GreenVrp.Cli;

sealed record LocalHostOptions(string ConnectionString)
{
    /// <summary>How long a dead host's work stays locked before another takes it up.</summary>
    public const string RecoverySetting = "GREENVRP_RECOVERY_SECONDS";

    /// <summary>Where the API listens; port 0 takes a free one. Null serves no HTTP.</summary>
    public IPEndPoint? Endpoint { get; init; }

    /// <summary>When set, every data route wants it.</summary>
    public string? Key { get; init; }

    /// <summary>
    /// Makes a host for one folder of `instances` alone, with no timers and a task hub of its own. It takes no work
    /// from the hosts that share its storage, so it may have other settings than they do, and leave at any time.
    /// </summary>
    public string? OnlyFolder { get; init; }

    /// <summary>These win over the environment.</summary>
    public IReadOnlyDictionary<string, string?> Settings { get; init; } = new Dictionary<string, string?>();

    /// <summary>Adds or replaces services, such as logging and the clock.</summary>
    public Action<IServiceCollection>? Services { get; init; }

    /// <summary>Hosts with the same name share a task hub and the blob trigger's receipts. Lower-case letters and digits.</summary>
    public string SharedName() => OnlyFolder is null ? "greenvrplocal" : $"greenvrp{Pipeline.Keys.Hash(OnlyFolder)[..12]}";
}
