<?xml version="1.0"?>
<testsuites>
  <testsuite name="eanupc.regress" tests="1" failures="0">
    <properties>
      <property name="format" value="1" />
      <property name="seed" value="1" />
      <property name="scans" value="4" />
      <property name="first_case" value="0" />
      <property name="config" value="" />
      <property name="shard" value="1" />
      <property name="shards" value="1" />
      <property name="mismatches" value="0" />
      <property name="failed_checks" value="0" />
      <property name="coverage/checks/clean scans of types switched off, not read" value="4" />
      <property name="coverage/configurations/small" value="4" />
      <property name="coverage/drops/candidate" value="0" />
      <property name="coverage/drops/layout" value="0" />
      <property name="coverage/drops/match" value="0" />
      <property name="coverage/drops/number" value="0" />
      <property name="coverage/drops/presentation" value="0" />
      <property name="coverage/drops/result" value="0" />
      <property name="coverage/drops/vote" value="0" />
      <property name="coverage/rejections/check digit" value="0" />
      <property name="coverage/rejections/guard" value="0" />
      <property name="coverage/rejections/quiet zone" value="0" />
      <property name="coverage/rejections/set pattern" value="0" />
      <property name="coverage/rejections/type switched off" value="0" />
      <property name="coverage/results/no-reads" value="1" />
      <property name="coverage/results/numbers" value="0" />
      <property name="coverage/scans/clean" value="4" />
      <property name="coverage/stimulus/clocks" value="4845" />
      <property name="coverage/stimulus/resets" value="0" />
      <property name="coverage/stimulus/scans with back-pressure" value="4" />
      <property name="coverage/stimulus/scans with idle clocks" value="0" />
      <property name="coverage/stimulus/scans with two symbols" value="4" />
      <property name="coverage/stimulus/scans without marks" value="0" />
    </properties>
    <testcase classname="eanupc.regress" name="1 cases from 0, seed 1" />
  </testsuite>
</testsuites>
