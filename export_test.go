package cheapsine

// These let the external tests check the integer arithmetic directly.
var (
	TurnsPerRadian = turnsPerRadian
	ToPhase        = toPhase
	PhaseStep      = phaseStep
)
