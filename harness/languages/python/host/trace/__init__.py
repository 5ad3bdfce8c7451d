"""Records a call step by step. harness/runner/steps.ts defines the steps."""
