<script setup>
import { useTheme } from 'theme-kit'

const theme = useTheme()
</script>

<template>
  <span class="primary" :style="{ color: theme.primary }">{{ theme.primary }}</span>
</template>

<style scoped>
.primary { border: 1px solid var(--kit-primary) }
</style>
