using System.Text.Json;

namespace GreenVrp.Formats;

static class JsonStreaming
{
    /// <summary>A writer holds everything in memory until it is flushed.</summary>
    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending > 1 << 16)
        {
            json.Flush();
        }
    }
}
