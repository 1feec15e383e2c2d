package plan

// AVX2 is tuned on Zen 3. Deeper loops would gain up to a quarter for four terms and under
// ramps, but would use up the budget for lines of assembly.
var AVX2 = Plan{
	Blocks: Table{
		{Shape: OneResult, Vectors: 4, Cuts: AfterFold},
		{Shape: TwoResults | ComplexResult, Vectors: 2, Cuts: AfterFold},

		{Shape: OneTone, Lane: 32, Motion: Steady, Vectors: 4, Cuts: AfterFold},
		{Shape: OneTone, Lane: 32, Terms: 3, Vectors: 2, Cuts: AfterFold | AfterHorner},
		{Shape: OneTone, Lane: 64, Terms: 3, Vectors: 4, Cuts: AfterFold},
		{Shape: OneTone, Vectors: 2, Cuts: AfterFold},

		{Shape: Mixing, Lane: 32, Motion: Steady, Vectors: 2, Cuts: AfterFold | AfterHorner},
		{Shape: TwoTones, Lane: 32, Motion: Steady, Vectors: 2, Cuts: AfterFold},
		{Shape: TwoTones | Mixing, Terms: 3, Vectors: 2, Cuts: AfterFold},
		{Shape: TwoTones | Mixing, Vectors: 1},

		{Shape: PhaseModulated, Lane: 32, Motion: Steady, Vectors: 2, Cuts: AfterReduce | AfterFold},
		{Shape: PhaseModulated, Lane: 32, Terms: 3, Vectors: 2, Cuts: AfterReduce | AfterFold},
		{Shape: PhaseModulated, Terms: 3, Motion: Steady, Vectors: 2, Cuts: AfterReduce | AfterFold},
		{Shape: PhaseModulated, Vectors: 2, Interleave: 2},

		{Shape: FrequencyModulated, Lane: 32, Motion: Steady, Vectors: 2, Cuts: AfterDeviation | AfterPhase},
		{Shape: FrequencyModulated, Terms: 3, Vectors: 2, Cuts: AfterDeviation | AfterFold},
		{Shape: FrequencyModulated, Vectors: 2},
	},
	Few: Table{
		{Shape: OneResult, Lane: 32, Terms: 3, Vectors: 4},
		{Shape: OneResult, Lane: 32, Vectors: 2},
		{Shape: OneResult, Terms: 3, Vectors: 2},
		{Shape: TwoResults, Lane: 32, Terms: 3, Vectors: 1},
	},
	Wide: Table{
		{Shape: OneResult, Vectors: 4, Cuts: AfterReduce},
		{Shape: TwoResults, Terms: 3, Vectors: 3, Cuts: AfterReduce},
		{Shape: ComplexResult, Terms: 3, Vectors: 2, Cuts: AfterReduce | AfterFold},
		{Vectors: 2, Cuts: AfterReduce},
	},
	AllWide: Table{
		{Shape: OneResult, Vectors: 3, Cuts: AfterReduce | AfterFold},
		{Vectors: 2, Cuts: AfterReduce | AfterFold},
	},
	Huge: Table{
		{Shape: OneResult, Lane: 64, Vectors: 4, Interleave: 4},
		{Vectors: 4},
	},
}
