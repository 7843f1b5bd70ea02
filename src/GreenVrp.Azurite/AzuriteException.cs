namespace GreenVrp.Azurite;

/// <summary>The emulator cannot be installed or started. The message says what to do.</summary>
sealed class AzuriteException(string message) : Exception(message);
