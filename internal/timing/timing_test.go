package timing

import (
	"slices"
	"testing"
	"time"
)

func TestTasksTakeTurns(t *testing.T) {
	var order []int
	task := func(id int) Task {
		return func(int) {
			order = append(order, id)
			time.Sleep(time.Millisecond)
		}
	}
	times, err := InTurns(t.Context(), []Task{task(0), task(1)}, 3, time.Microsecond)
	if err != nil || len(times) != 2 || slices.ContainsFunc(times, func(t Time) bool { return t.Least <= 0 || t.Least > t.Median }) {
		t.Fatalf("times are %v, error %v", times, err)
	}
	if rounds := slices.Compact(order[len(order)-12:]); !slices.Equal(rounds, []int{0, 1, 0, 1, 0, 1}) {
		t.Errorf("the rounds ran as %v", rounds)
	}
}
