packages:
  - packages/*
  - sites/*

saveExact: true
