package timing

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

// A machine keeps the true time, which only its tasks and the readings of its clocks move on.
type machine struct{ elapsed time.Duration }

func (m *machine) task(cost time.Duration) Task {
	return func(repeats int) { m.elapsed += time.Duration(repeats) * cost }
}

// clock moves in steps. A blurred one takes each at a random time within it, as a browser's does.
func (m *machine) clock(step time.Duration, isBlurred bool) clock {
	return func() time.Duration {
		m.elapsed += 50 + step/5000
		floor := m.elapsed.Truncate(step)
		if isBlurred && m.elapsed-floor > time.Duration(rand.NewPCG(uint64(floor), 1).Uint64()%uint64(step)) {
			return floor + step
		}
		return floor
	}
}

func TestTasksAlternate(t *testing.T) {
	var m machine
	var order []int
	task := func(id int) Task {
		return func(repeats int) {
			order = append(order, id)
			m.task(time.Microsecond)(repeats)
		}
	}
	if _, err := m.clock(1, false).alternate(t.Context(), []Task{task(0), task(1)}, 3, time.Millisecond); err != nil {
		t.Fatal(err)
	}
	if rounds := slices.Compact(order)[2:]; !slices.Equal(rounds, []int{0, 1, 0, 1, 0, 1}) {
		t.Errorf("the rounds ran as %v", rounds)
	}
}

func TestAnyClockGivesTrueTimes(t *testing.T) {
	costs := []time.Duration{3, 270, 21 * time.Microsecond, 5 * time.Millisecond, 40 * time.Millisecond}
	for _, step := range []time.Duration{1, 100 * time.Microsecond, time.Millisecond, 15_625 * time.Microsecond, 16 * time.Millisecond, 100 * time.Millisecond} {
		for _, isBlurred := range []bool{false, true} {
			for _, slice := range []time.Duration{200 * time.Microsecond, time.Millisecond, 15 * time.Millisecond} {
				var m machine
				var tasks []Task
				for _, cost := range costs {
					tasks = append(tasks, m.task(cost))
				}
				times, err := m.clock(step, isBlurred).alternate(t.Context(), tasks, 41, slice)
				if err != nil {
					t.Fatal(err)
				}
				for i, got := range times {
					if want := float64(costs[i]); !(math.Abs(got.Least/want-1) < 0.2 && math.Abs(got.Median/want-1) < 0.2 && got.Least <= got.Median) {
						t.Errorf("steps of %v, blurred %t, stints of %v: %v reads as %+v", step, isBlurred, slice, costs[i], got)
					}
				}
			}
		}
	}
}

func TestACoarseClockTakesLittleLonger(t *testing.T) {
	const rounds, slice = 41, 20 * time.Millisecond
	var m machine
	_, err := m.clock(16*time.Millisecond, false).alternate(t.Context(), []Task{m.task(300), m.task(20_000)}, rounds, slice)
	if asked := 2 * rounds * slice; err != nil || m.elapsed > asked*3/2 {
		t.Errorf("it took %v for %v, with the error %v", m.elapsed, asked, err)
	}
}

func TestAStoppedClockIsAnError(t *testing.T) {
	stopped := clock(func() time.Duration { return time.Hour })
	if times, err := stopped.alternate(t.Context(), []Task{func(int) {}}, 3, time.Millisecond); !errors.Is(err, errStopped) {
		t.Errorf("times are %v, error %v", times, err)
	}
}

func TestTheSystemClockGivesTimes(t *testing.T) {
	times, err := Alternate(t.Context(), []Task{MathSin([]float32{1, 2, 3})}, 3, time.Microsecond)
	if err != nil || len(times) != 1 || !(0 < times[0].Least && times[0].Least <= times[0].Median && times[0].Median < math.Inf(1)) {
		t.Errorf("times are %v, error %v", times, err)
	}
}

func TestLearnableAnglesRepeatTheFirst(t *testing.T) {
	src := make([]float32, 1100)
	for i := range src {
		src[i] = float32(i)
	}
	if got := Learnable[float64](src); len(got) != 1100 || got[511] != 511 || got[512] != 0 || got[1099] != 75 {
		t.Errorf("%d angles, with %v around the first seam", len(got), got[510:514])
	}
}
