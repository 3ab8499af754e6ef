apiVersion: v2
name: matrizant
description: Coordinators and workers that compute catalogs of periodic orbits
type: application
version: 0.2.0
appVersion: "0.2.0"
kubeVersion: ">=1.25.0-0"
