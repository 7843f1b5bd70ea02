using System.CommandLine;
using GreenVrp.Pipeline;

namespace GreenVrp.Cli;

sealed class StorageOption : Option<string?>
{
    public StorageOption()
        : base("--storage")
    {
        HelpName = "connection string";
        Description = "A storage account to use in place of Azurite.";
        Validators.Add(result =>
        {
            if (result.Tokens is [var given] && StorageAccount.TryFrom(given.Value) is null)
            {
                result.AddError($"{Name} must be a storage connection string.");
            }
        });
    }
}
