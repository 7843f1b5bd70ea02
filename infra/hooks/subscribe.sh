#!/bin/sh
# Run by azd after it deploys the code: subscribes the app to dropped files. Safe to run again.
set -eu

if ! command -v az >/dev/null; then
  echo "The Azure CLI (az) is needed. Install it, run 'az login', then 'azd hooks run postdeploy'." >&2
  exit 1
fi

# A new app takes a minute or two to make its key and answer.
for attempt in 1 2 3 4 5 6; do
  [ "$attempt" = 1 ] || sleep 20
  if az deployment group create --name greenvrp-events --output none \
    --subscription "$AZURE_SUBSCRIPTION_ID" --resource-group "$AZURE_RESOURCE_GROUP" \
    --template-file "$(dirname "$0")/../events.bicep" \
    --parameters "appName=$AZURE_FUNCTION_APP_NAME" "topicName=$AZURE_EVENT_TOPIC_NAME"; then
    echo "Files dropped into 'instances' now start a plan. The web page is $PLANNER_URL/api/app"
    exit 0
  fi
done

echo "Dropped files will not be planned yet. Check 'az login' and the app's log, then run 'azd hooks run postdeploy'." >&2
exit 1
