import { expect, test } from 'vitest'
import { componentsOf, reachableFrom } from './call-graph.ts'

const graph = { main: ['even', 'leaf'], even: ['odd'], odd: ['even', 'leaf'], leaf: [], spare: ['spare', 'odd'] }

test('functions that call each other form one component, after all that they call', () => {
  expect(componentsOf(Object.keys(graph), (name) => graph[name])).toEqual([
    ['leaf'],
    ['even', 'odd'],
    ['main'],
    ['spare'],
  ])
})

test('only what a root leads to is reachable', () => {
  expect([...reachableFrom(['odd'], (name) => graph[name])]).toEqual(['odd', 'even', 'leaf'])
})

test('a very long chain does not overflow the stack', () => {
  expect(componentsOf(['0'], (name) => (+name < 50_000 ? [`${+name + 1}`] : []))).toHaveLength(50_001)
})
