name: greenvrp
services:
  planner:
    project: src/GreenVrp.Functions
    language: dotnet
    host: function
hooks:
  postdeploy:
    posix:
      shell: sh
      run: infra/hooks/subscribe.sh
    windows:
      shell: pwsh
      run: infra/hooks/subscribe.ps1
