# Run by azd after it deploys the code: subscribes the app to dropped files. Safe to run again.

if (-not (Get-Command az -ErrorAction SilentlyContinue)) {
  Write-Error "The Azure CLI (az) is needed. Install it, run 'az login', then 'azd hooks run postdeploy'."
  exit 1
}

$template = Join-Path $PSScriptRoot '../events.bicep'

# A new app takes a minute or two to make its key and answer.
foreach ($attempt in 1..6) {
  if ($attempt -gt 1) { Start-Sleep -Seconds 20 }
  az deployment group create --name greenvrp-events --output none `
    --subscription $env:AZURE_SUBSCRIPTION_ID --resource-group $env:AZURE_RESOURCE_GROUP `
    --template-file $template `
    --parameters "appName=$env:AZURE_FUNCTION_APP_NAME" "topicName=$env:AZURE_EVENT_TOPIC_NAME"
  if ($LASTEXITCODE -eq 0) {
    Write-Output "Files dropped into 'instances' now start a plan. The web page is $env:PLANNER_URL/api/app"
    exit 0
  }
}

Write-Error "Dropped files will not be planned yet. Check 'az login' and the app's log, then run 'azd hooks run postdeploy'."
exit 1
