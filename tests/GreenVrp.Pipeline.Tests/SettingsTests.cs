using GreenVrp.Model;
using Microsoft.Extensions.Configuration;

namespace GreenVrp.Pipeline.Tests;

public sealed class SettingsTests
{
    [Theory]
    [InlineData(SettingNames.Threads, "0")]
    [InlineData(SettingNames.MaxWaitingRuns, "many")]
    [InlineData(SettingNames.WorkingDays, "Mon,Someday")]
    [InlineData(SettingNames.Holidays, "24.12.2027")]
    [InlineData(SettingNames.WebhookUrl, "file:///secret")]
    public void Ctor_WrongValue_NamesTheSettingButNotTheValue(string name, string value)
    {
        InputError error = Assert.Throws<InputException>(() => new Settings(With((name, value)))).Errors.Single();

        Assert.Equal(name, error.Place);
        Assert.DoesNotContain($" {value}", error.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Calendar_DaysAndHolidays_AreRead()
    {
        WorkingCalendar calendar = new Settings(With((SettingNames.WorkingDays, "sat, Sunday"), (SettingNames.Holidays, "2027-03-21"))).Calendar;

        Assert.Equal([20, 27, 28], Enumerable.Range(19, 10).Where(day => calendar.IsWorking(new DateOnly(2027, 3, day))));
    }

    /// <summary>Nothing is sent, so no identity is asked for.</summary>
    [Fact]
    public void StorageAccount_IdentitySettings_AreUsedOnlyWhenAskedForAndWithNoConnectionString()
    {
        (string, string)[] addresses = [(SettingNames.BlobServiceUri, "https://blob.invalid"), (SettingNames.TableServiceUri, "https://table.invalid")];
        (string, string)[] identity = [.. addresses, (SettingNames.Credential, "managedidentity"), (SettingNames.ClientId, $"{Guid.Empty}")];

        Assert.Equal("blob.invalid", StorageAccount.From(With(identity)).Work.Uri.Host);
        Assert.Equal("127.0.0.1", StorageAccount.From(With([.. identity, (SettingNames.Storage, "UseDevelopmentStorage=true")])).Work.Uri.Host);
        Assert.Throws<InputException>(() => StorageAccount.From(With(addresses)));
    }

    static IConfiguration With(params (string Name, string Value)[] settings) => new ConfigurationBuilder()
        .AddInMemoryCollection(settings.Select(setting => KeyValuePair.Create(setting.Name.Replace("__", ":", StringComparison.Ordinal), setting.Value))).Build();
}
