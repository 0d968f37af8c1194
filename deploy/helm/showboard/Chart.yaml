apiVersion: v2
name: showboard
description: A venue's touch surface for Hog lighting consoles
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.30.0-0"
